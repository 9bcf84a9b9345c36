package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.towbar.model.Clock;

/** Writes sheets as xlsx. Text goes into text cells, which a spreadsheet never evaluates. */
final class Workbooks {
  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_IN_MEMORY = 1000;

  private Workbooks() {}

  static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "Towbar", "1.0")) {
      for (Sheet sheet : sheets) {
        Iterator<List<Object>> rows = sheet.rows().iterator();
        // Rows beyond what a worksheet holds go on to another.
        for (int part = 1; part == 1 || rows.hasNext(); part++) {
          try (Worksheet worksheet =
              book.newWorksheet(sheet.name() + (part == 1 ? "" : " " + part))) {
            fill(worksheet, sheet.headings(), rows);
          }
        }
      }
    }
  }

  private static void fill(
      Worksheet worksheet, List<Sheet.Heading> headings, Iterator<List<Object>> rows)
      throws IOException {
    for (int column = 0; column < headings.size(); column++) {
      worksheet.width(column, headings.get(column).width());
      worksheet.value(0, column, headings.get(column).title());
      worksheet.style(0, column).bold().fillColor("DDE6EE").set();
    }
    worksheet.freezePane(1, 1);
    for (int row = 1; row < Worksheet.MAX_ROWS && rows.hasNext(); row++) {
      List<Object> cells = rows.next();
      for (int column = 0; column < cells.size(); column++) {
        put(worksheet, row, column, cells.get(column));
      }
      if (row % ROWS_IN_MEMORY == 0) {
        worksheet.flush();
      }
    }
  }

  private static void put(Worksheet worksheet, int row, int column, Object cell) {
    if (cell instanceof Number number) {
      worksheet.value(row, column, number);
    } else if (cell instanceof Sheet.Time time && time.ms() >= 0) {
      // Whole seconds, as everywhere else: a spreadsheet would round the display up.
      long ms = time.ms() / 1000 * 1000;
      if (Clock.hasDate(ms)) {
        worksheet.value(row, column, Clock.toDateTime(ms));
      } else {
        worksheet.value(row, column, (double) ms / Clock.DAY_MS);
      }
      worksheet
          .style(row, column)
          .format(Clock.hasDate(ms) ? "yyyy-mm-dd hh:mm:ss" : "[hh]:mm:ss")
          .set();
    } else if (!cell.toString().isEmpty()) {
      String text = cell.toString();
      worksheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }
  }
}
