package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.analysis.Analysis;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;
import org.towbar.report.NamedPlan;
import org.towbar.report.replay.ReplayPage;

/** One plan, to be played in a browser. */
@Component(service = Exporter.class)
public final class ReplayExporter extends NamedExporter {
  public ReplayExporter() {
    super("Replay (HTML)", ReplayPage.EXTENSION);
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    ReplayPage.write(List.of(NamedPlan.of(Analysis.of(plan))), out);
  }
}
