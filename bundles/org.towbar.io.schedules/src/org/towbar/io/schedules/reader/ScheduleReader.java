package org.towbar.io.schedules.reader;

import java.io.IOException;
import java.util.List;
import org.towbar.io.Input;

/**
 * Turns one schedule format into rows of text. Towbar reads those as it would a CSV file's, so
 * headings, times, zones, codeshares and the user's column mapping work for every format. Register
 * it as an OSGi service. One instance serves all threads, so keep no state between calls.
 */
public interface ScheduleReader {
  /** The format's name, such as {@code SSIM}. */
  String label();

  /** Its usual file extensions, without the dot. Only file dialogs use them. */
  List<String> extensions();

  /**
   * Whether the content is in this format, judged quickly from {@link Input#head}. Plug-ins are
   * asked before Towbar's own readers. Text that none recognises is read as CSV.
   */
  boolean recognises(Input input);

  /**
   * Gives the file's rows to the sink, the headings first. It may block.
   *
   * @throws IOException from {@link Input#error}, if the file as a whole cannot be used
   */
  void read(Input input, RowSink sink) throws IOException;
}
