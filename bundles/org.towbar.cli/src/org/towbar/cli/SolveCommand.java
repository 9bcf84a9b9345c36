package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.towbar.analysis.Moments;
import org.towbar.io.Documents;
import org.towbar.model.Plan;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Planner;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.study.kept.Kept;
import org.towbar.study.kept.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar solve}. */
@Command(description = "Make one plan, and summarise it.")
final class SolveCommand implements Subcommand {
  @Mixin private VariantOptions variant = new VariantOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the plan as json, csv, xlsx, html, replay.html, svg, png or geojson, by the extension. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--bottleneck",
      description =
          "Name the bottleneck even for several days under the paper's rules, where it is otherwise left out for speed.")
  private boolean bottleneck;

  @Option(
      names = "--keep",
      description = "Keep the result beside the scenario; 'towbar kept' lists what is kept.")
  private boolean keep;

  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    threads.apply();
    for (Path out : outputs) {
      Documents.requireExportable(out);
      input.requireOutput(out);
    }
    Origin origin = keep ? input.origin() : null;
    Scenario scenario = variant.applyTo(input.loadWithFlights(terminal));
    Plan plan =
        Planner.plan(scenario, InstalledSolvers.of(scenario.settings()), terminal.progress());
    if (terminal.progress().isCancelled()) {
      terminal.warn("Stopped early; this is the best plan that had been found");
    }
    Documents.export(plan, outputs);
    new PlanSummary(plan, terminal).print(bottleneck || !isBenchmark(plan));
    outputs.forEach(out -> terminal.println("Wrote " + out));
    if (origin != null) {
      terminal.println("Kept in " + Kept.run(plan, LocalDateTime.now(), origin).folder());
    }
    return plan.unrouted().isEmpty() ? ExitStatus.DONE : ExitStatus.FAULTS;
  }

  /** Such runs are made many times over to compare methods, and their speed matters most. */
  private static boolean isBenchmark(Plan plan) {
    return plan.settings().get(Settings.RULES) == RuleSet.PAPER && Moments.of(plan).severalDays();
  }
}
