package org.towbar.io;

import java.io.IOException;
import java.io.OutputStream;
import org.towbar.model.Plan;

/**
 * Writes a plan in one file format, chosen by the file's extension. Register it as an OSGi service.
 * One instance serves all threads, so keep no state between calls.
 */
public interface Exporter {
  /** The format's name, such as {@code Excel workbook}. */
  String label();

  /** In lower case and without the dot, such as {@code xlsx}. */
  String extension();

  /**
   * Writes the plan. If it throws, any existing file is left as it was.
   *
   * @param out buffered; closing it is allowed, but not needed
   * @throws IOException with a message for the user, also if the format cannot hold this plan
   */
  void write(Plan plan, OutputStream out) throws IOException;
}
