package org.towbar.report.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.towbar.model.Clock;

/**
 * Rows for a spreadsheet, made as they are read. A cell is a {@link String}, a {@link Number} or a
 * {@link Time}.
 */
record Sheet(String name, List<Heading> headings, Stream<List<Object>> rows) {

  /**
   * A column.
   *
   * @param key its name in CSV, for scripts
   * @param title its name in a workbook, for people
   * @param width in characters
   */
  record Heading(String key, String title, int width) {}

  /** A time on the airport's clock. */
  record Time(long ms) {
    @Override
    public String toString() {
      return Clock.format(ms);
    }
  }
}
