package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.traffic.RunwayUsage;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;

/** A workbook of the flights, the causes of their delay, the settings, and the runways' use. */
@Component(service = Exporter.class)
public final class XlsxExporter extends NamedExporter {
  public XlsxExporter() {
    super("Excel workbook", "xlsx");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    Sheets sheets = new Sheets(plan);
    List<RunwayUsage> runways = RunwayUsage.of(plan);
    Workbooks.write(
        List.of(
            sheets.flights(),
            sheets.causes(),
            sheets.about(),
            RunwaySheets.occupancy(runways),
            RunwaySheets.accesses(runways)),
        out);
  }
}
