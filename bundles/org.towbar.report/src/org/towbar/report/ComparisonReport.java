package org.towbar.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.compare.Comparison;
import org.towbar.model.Figures;
import org.towbar.model.Settings;
import org.towbar.report.page.Page;

/** The report of the paper's comparison: one page that needs no other file. */
public final class ComparisonReport {
  private ComparisonReport() {}

  /**
   * The paper's comparison, followed by an account of the first method's blocking plan. The stream
   * is left open.
   */
  public static void write(Comparison comparison, OutputStream out) throws IOException {
    Analysis analysis = Analysis.of(comparison.mainPlan());
    Page page =
        StudyReport.page(
            "Pushback comparison",
            analysis.plan(),
            Figures.count(comparison.effects().size(), "method"),
            analysis.plan().credit());
    new ComparisonSections(page, comparison).write();
    PlanSections plan = new PlanSections(page, analysis);
    plan.introduce();
    plan.summary();
    plan.details();
    new Appendix(page, analysis.plan())
        .write(comparison.unrouted(), List.of(Settings.METHOD, Settings.PUSHBACK));
    page.write(out);
  }
}
