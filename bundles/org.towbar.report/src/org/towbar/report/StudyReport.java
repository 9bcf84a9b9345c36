package org.towbar.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Moments;
import org.towbar.analysis.bottleneck.Bottlenecks;
import org.towbar.calibration.Validation;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Settings;
import org.towbar.report.page.Page;

/**
 * The report that goes to a client. It starts with the sections that follow from the plans alone.
 * Add others with {@link #lead} and {@link #add}, and then write it. A chapter with no section is
 * left out.
 */
public final class StudyReport {
  /** The chapters, in the order in which they are read. */
  public enum Chapter {
    FINDING("Finding"),
    OPTIONS("Options"),
    FIGURES("Figures"),
    CALIBRATION("Calibration"),
    ASSUMPTIONS("Assumptions");

    private final String title;

    Chapter(String title) {
      this.title = title;
    }
  }

  private final List<NamedPlan> plans;
  private final List<String> leads = new ArrayList<>();
  private final Map<Chapter, List<Consumer<Page>>> sections = new EnumMap<>(Chapter.class);

  /** The first plan is the baseline, and any others are options. */
  public StudyReport(List<NamedPlan> plans) {
    this(plans, Optional.empty());
  }

  /** For a study, whose own evidence follows the opening sentences in place of a single day's. */
  public StudyReport(List<NamedPlan> plans, Optional<Consumer<Page>> evidence) {
    this.plans = List.copyOf(plans);
    Analysis baseline = plans.get(0).analysis();
    Bottlenecks bottlenecks = Bottlenecks.of(baseline);
    evidence.ifPresent(section -> add(Chapter.FINDING, section));
    if (plans.size() > 1) {
      OptionSections options = new OptionSections(this.plans);
      leads.addAll(options.verdicts());
      if (evidence.isEmpty()) {
        add(Chapter.FINDING, options::summary);
      }
      add(Chapter.OPTIONS, options::details);
      add(
          Chapter.FIGURES,
          page ->
              page.paragraph("This chapter explains the baseline, on a day that runs to schedule.")
                  .lead(bottlenecks.sentence()));
    } else {
      leads.add(bottlenecks.sentence());
    }
    Chapter overview = plans.size() > 1 ? Chapter.FIGURES : Chapter.FINDING;
    add(overview, page -> new PlanSections(page, baseline).summary());
    add(overview, page -> new PlanSections(page, baseline).bottlenecks(bottlenecks));
    add(Chapter.FIGURES, page -> TrafficSections.write(page, baseline.plan()));
    add(Chapter.FIGURES, page -> new PlanSections(page, baseline).details());
    add(Chapter.FIGURES, page -> StandSections.write(page, baseline.plan()));
    Validation validation = Validation.of(baseline.plan());
    if (validation.flights() > 0) {
      add(Chapter.CALIBRATION, page -> CalibrationReport.chapter(page, validation));
    }
    add(
        Chapter.ASSUMPTIONS,
        page -> new Appendix(page, baseline.plan()).write(baseline.plan().unrouted(), List.of()));
  }

  public static StudyReport of(Plan plan) {
    return new StudyReport(List.of(NamedPlan.of(Analysis.of(plan))));
  }

  /** Replaces the sentences that the report opens with, for a caller that has a better answer. */
  public StudyReport lead(List<String> sentences) {
    leads.clear();
    leads.addAll(sentences);
    return this;
  }

  /** Adds a section to the end of a chapter. It should begin with a {@link Page#heading}. */
  public StudyReport add(Chapter chapter, Consumer<Page> section) {
    sections.computeIfAbsent(chapter, key -> new ArrayList<>()).add(section);
    return this;
  }

  /** Writes one page that needs no other file, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    Plan plan = plans.get(0).plan();
    String how =
        plans.size() > 1
            ? "a baseline and " + Figures.count(plans.size() - 1, "option")
            : plan.method() + ", pushback " + Keywords.of(plan.pushback());
    Page page = page("Study report", plan, how, NamedPlan.credits(plans));
    sections.forEach(
        (chapter, parts) -> {
          page.chapter(chapter.title);
          if (chapter == Chapter.FINDING) {
            leads.forEach(page::lead);
          }
          parts.forEach(part -> part.accept(page));
        });
    page.write(out);
  }

  /** A page whose header describes a plan. */
  static Page page(String kind, Plan plan, String how, String credit) {
    String when = plan.flights().isEmpty() ? "" : " · " + Moments.of(plan).period();
    String rules = Keywords.of(plan.settings().get(Settings.RULES)) + " rules";
    return new Page(
        kind,
        plan.name(),
        Figures.count(plan.flights().size(), "flight") + when + " · " + how + " · " + rules,
        credit);
  }

  /** The sentences that the report opens with. */
  public List<String> leads() {
    return List.copyOf(leads);
  }
}
