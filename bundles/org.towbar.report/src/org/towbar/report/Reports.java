package org.towbar.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Moments;
import org.towbar.analysis.compare.Comparison;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.report.page.Page;

/** The HTML reports. Each is one page that needs no other file; the stream is left open. */
public final class Reports {
  private Reports() {}

  /** The paper's comparison, followed by an account of the first method's blocking plan. */
  public static void comparison(Comparison comparison, OutputStream out) throws IOException {
    Analysis analysis = Analysis.of(comparison.mainPlan());
    Page page =
        page(
            "Pushback comparison",
            analysis.plan(),
            Figures.count(comparison.effects().size(), "method"));
    new ComparisonSections(page, comparison).write();
    PlanSections plan = new PlanSections(page, analysis);
    plan.introduce();
    plan.summary();
    plan.details();
    new Appendix(page, analysis.plan())
        .write(comparison.unrouted(), List.of(Settings.METHOD, Settings.PUSHBACK));
    page.write(out);
  }

  public static void plan(Plan plan, OutputStream out) throws IOException {
    Page page =
        page("Delay report", plan, plan.method() + ", pushback " + Keywords.of(plan.pushback()));
    PlanSections sections = new PlanSections(page, Analysis.of(plan));
    sections.summary();
    sections.details();
    new Appendix(page, plan).write(plan.unrouted(), List.of());
    page.write(out);
  }

  private static Page page(String kind, Plan plan, String how) {
    String when = plan.flights().isEmpty() ? "" : " · " + Moments.of(plan).period();
    String rules = Keywords.of(plan.settings().get(Settings.RULES)) + " rules";
    return new Page(
        kind,
        plan.name(),
        Figures.count(plan.flights().size(), "flight") + when + " · " + how + " · " + rules,
        plan.credit());
  }
}
