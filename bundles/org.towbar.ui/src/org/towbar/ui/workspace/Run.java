package org.towbar.ui.workspace;

import java.time.LocalTime;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Analysis;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;

/** A plan with its analysis, and where it came from. Two runs are never equal. */
public final class Run {
  /** What asked for a run. */
  public enum Kind {
    SOLVED,
    /** One of a comparison's variants. */
    COMPARED,
    /** Solved after an edit. The scenario's next live run replaces it. */
    LIVE,
    /** Read from a plan file. */
    REOPENED
  }

  /** An open scenario, and the value that it had when a job started. */
  public record Source(OpenScenario open, Scenario snapshot) {
    public static Source of(OpenScenario open) {
      return new Source(open, open.scenario());
    }

    /** Whether the scenario has since changed in anything that a solver reads. */
    public boolean isStale() {
      Scenario now = open.scenario();
      return !(now.settings().equals(snapshot.settings())
          && now.flights().equals(snapshot.flights())
          && now.layout().nodes().equals(snapshot.layout().nodes())
          && now.layout().edges().equals(snapshot.layout().edges()));
    }
  }

  private final Kind kind;
  private final Plan plan;
  private final Analysis analysis;
  private final @Nullable Source source;
  private final LocalTime finished = LocalTime.now();

  /** Analyses the plan, which takes time: call it in the job. */
  public Run(Kind kind, Plan plan, @Nullable Source source) {
    this.kind = kind;
    this.plan = plan;
    this.source = source;
    analysis = Analysis.of(plan);
  }

  public Kind kind() {
    return kind;
  }

  public Plan plan() {
    return plan;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** Empty for a reopened plan. */
  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  public LocalTime finished() {
    return finished;
  }

  public boolean isFrom(OpenScenario scenario) {
    Source from = source;
    return from != null && from.open() == scenario;
  }

  public boolean isStale() {
    Source from = source;
    return from != null && from.isStale();
  }

  /** Such as {@code Arlanda: qpptw, blocking}. */
  public String label() {
    return plan.name() + ": " + plan.method() + ", " + Keywords.of(plan.pushback());
  }
}
