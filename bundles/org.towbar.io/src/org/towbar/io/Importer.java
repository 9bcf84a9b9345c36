package org.towbar.io;

import java.io.IOException;
import java.util.List;
import org.towbar.solver.Progress;

/**
 * Reads one file format into a scenario. Register it as an OSGi service. One instance serves all
 * threads, so keep no state between calls.
 */
public interface Importer {
  /** The format's name, such as {@code X-Plane apt.dat}. */
  String label();

  /** Its usual file extensions, without the dot. Only file dialogs use them. */
  List<String> extensions();

  /** Whether the content is in this format, judged quickly from {@link Input#head}. */
  boolean recognises(Input input);

  /** The airports to choose among, for a format that can hold several; otherwise none. */
  default List<Airport> airports(Input input, Progress progress) throws IOException {
    return List.of();
  }

  /** The layers to give roles to, for a CAD or GIS drawing; otherwise none. */
  default List<DrawingLayer> layers(Input input, ImportOptions options, Progress progress)
      throws IOException {
    return List.of();
  }

  /**
   * Reads the file. It may block, and should call {@link Progress#checkCancelled} several times a
   * second.
   *
   * @throws IOException from {@link Input#error}, for anything that is wrong with the file
   */
  Imported read(Input input, ImportOptions options, Progress progress) throws IOException;
}
