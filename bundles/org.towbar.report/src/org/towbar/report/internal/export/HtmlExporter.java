package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;
import org.towbar.report.StudyReport;

/** The report of one plan. */
@Component(service = Exporter.class)
public final class HtmlExporter extends NamedExporter {
  public HtmlExporter() {
    super("Study report (HTML)", "html");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    StudyReport.of(plan).write(out);
  }
}
