package org.towbar.io.schedules;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small workbooks for tests. */
final class Workbooks {
  private Workbooks() {}

  static byte[] xlsx(List<List<String>> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Plan");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          sheet.value(row, column, rows.get(row).get(column));
        }
      }
    }
    return bytes.toByteArray();
  }

  static byte[] xls(List<List<String>> rows, Consumer<HSSFSheet> finish) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Plan");
      for (int row = 0; row < rows.size(); row++) {
        var cells = sheet.createRow(row);
        for (int column = 0; column < rows.get(row).size(); column++) {
          cells.createCell(column).setCellValue(rows.get(row).get(column));
        }
      }
      finish.accept(sheet);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** An xlsx file as a script would write it: with prefixes, odd paths and no styles. */
  static byte[] bareXlsx(String rows) throws IOException {
    String link =
        "<Relationships><Relationship Id='r' Type='urn:x/%s' Target='%s'/></Relationships>";
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            link.formatted("officeDocument", "/b/Book.xml"),
            "b/_rels/book.xml.rels",
            link.formatted("worksheet", "../s/one.xml"),
            "b/book.xml",
            "<x:workbook xmlns:x='urn:x'><x:sheet name='Plan' x:id='r'/></x:workbook>",
            "s\\one.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
