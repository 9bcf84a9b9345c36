package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.table.Csv;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;

/** A row for each flight, in UTF-8. */
@Component(service = Exporter.class)
public final class CsvExporter extends NamedExporter {
  public CsvExporter() {
    super("Flights (CSV)", "csv");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(new Sheets(plan).flights(), out);
  }

  static void write(Sheet sheet, OutputStream out) throws IOException {
    out.write(line(sheet.headings().stream().map(Sheet.Heading::key).toList()));
    Iterable<List<Object>> rows = sheet.rows()::iterator;
    for (List<Object> row : rows) {
      out.write(line(row));
    }
  }

  private static byte[] line(List<?> cells) {
    return Csv.row(cells).getBytes(StandardCharsets.UTF_8);
  }
}
