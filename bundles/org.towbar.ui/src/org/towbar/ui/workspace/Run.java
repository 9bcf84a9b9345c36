package org.towbar.ui.workspace;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.bottleneck.Bottlenecks;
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
    REOPENED,
    /** Read from the folder beside its scenario. */
    KEPT
  }

  /** An open scenario, and the value that it had when a job started. */
  public record Source(OpenScenario open, Scenario snapshot) {
    public static Source of(OpenScenario open) {
      return new Source(open, open.scenario());
    }

    /** Whether the scenario has since changed in anything that a solver reads. */
    public boolean isStale() {
      return !open.scenario().hasSameInputs(snapshot);
    }
  }

  private final Kind kind;
  private final Plan plan;
  private final Analysis analysis;
  private final @Nullable Source source;
  private final Bottlenecks bottlenecks;
  private final LocalDateTime finished;
  private @Nullable Path keptIn;

  /** Analyses the plan, which takes time: call it in the job. */
  public Run(Kind kind, Plan plan, @Nullable Source source) {
    this(kind, plan, source, LocalDateTime.now());
  }

  public Run(Kind kind, Plan plan, @Nullable Source source, LocalDateTime finished) {
    this.finished = finished;
    this.kind = kind;
    this.plan = plan;
    this.source = source;
    analysis = Analysis.of(plan);
    bottlenecks = Bottlenecks.of(analysis);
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

  public Bottlenecks bottlenecks() {
    return bottlenecks;
  }

  /** The folder in which it is kept, if it is. */
  public Optional<Path> keptIn() {
    return Optional.ofNullable(keptIn);
  }

  void setKeptIn(@Nullable Path folder) {
    keptIn = folder;
  }

  public LocalDateTime finished() {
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
