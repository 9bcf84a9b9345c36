package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Figures;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.Stay;
import org.towbar.report.StandFormat;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.Allocation;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.StandDemand;
import org.towbar.stands.planning.StandShortage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar allocate}. */
@Command(description = "Link the turnarounds, and give a stand to each stay that has none.")
final class AllocateCommand implements Subcommand {

  private static final int LISTED = 10;

  @Option(names = "--all", description = "Allocate every stay afresh, except the pinned ones.")
  private boolean all;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the scenario (towbar), the stays (csv, xlsx) or a report (html), by the extension."
              + " It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private VariantOptions variant = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    List<StandFormat> formats = outputs.stream().map(StandFormat::of).toList();
    Scenario scenario = variant.applyTo(input.loadAsGiven(terminal));
    for (int i = 0; i < outputs.size(); i++) {
      if (formats.get(i) == StandFormat.TOWBAR) {
        input.requireScenarioOutput(outputs.get(i));
      } else {
        input.requireOutput(outputs.get(i));
      }
    }
    Allocation allocation =
        Allocations.allocate(
            scenario, all ? Allocations.Scope.ALL : Allocations.Scope.OPEN, terminal.progress());
    for (int i = 0; i < outputs.size(); i++) {
      formats.get(i).save(allocation.plan(), outputs.get(i));
    }
    StandPlan plan = allocation.plan();
    terminal.println(scenario.name() + ": " + allocation.headline() + ".");
    terminal.println(allocation.links() + ".");
    terminal.println(allocation.quality() + ".");
    terminal.println(StandDemand.of(plan.stays(), plan.bufferMs()).summary() + ".");
    List<Stay> left = plan.stays().stream().filter(stay -> stay.stand().isEmpty()).toList();
    printLeft(plan, left, terminal);
    warnOfBreaches(plan.breaches(), terminal);
    outputs.forEach(out -> terminal.println("Wrote " + out));
    return left.isEmpty() ? ExitStatus.DONE : ExitStatus.FAULTS;
  }

  private static void printLeft(StandPlan plan, List<Stay> left, Terminal terminal) {
    if (left.isEmpty()) {
      return;
    }
    terminal.println("Without a stand: " + Figures.count(left.size(), "stay"));
    for (Stay stay : left.subList(0, Math.min(LISTED, left.size()))) {
      terminal.println("  " + stay.label() + ": " + StandShortage.of(plan, stay).text());
    }
    if (left.size() > LISTED) {
      terminal.println(
          "  and " + (left.size() - LISTED) + " more, which an xlsx or html file lists");
    }
  }

  private static void warnOfBreaches(List<StandBreach> breaches, Terminal terminal) {
    if (!breaches.isEmpty()) {
      terminal.warn(
          "The stands that were given break %s, which 'towbar check' lists. The first: %s"
              .formatted(Figures.count(breaches.size(), "rule"), breaches.get(0).message()));
    }
  }
}
