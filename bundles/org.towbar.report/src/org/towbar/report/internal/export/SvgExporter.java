package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.Analysis;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;
import org.towbar.report.pictures.HeatMap;

/** The heat map as a drawing. */
@Component(service = Exporter.class)
public final class SvgExporter extends NamedExporter {
  public SvgExporter() {
    super("Heat map (SVG)", "svg");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    out.write(bytes(plan));
  }

  static byte[] bytes(Plan plan) {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + new HeatMap(Analysis.of(plan), 0).sheet().document())
        .getBytes(StandardCharsets.UTF_8);
  }
}
