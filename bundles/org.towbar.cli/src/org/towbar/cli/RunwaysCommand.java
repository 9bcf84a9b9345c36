package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.table.Table;
import org.towbar.io.Documents;
import org.towbar.io.schedules.RunwayUseText;
import org.towbar.io.schedules.RunwayUseText.Field;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.RunwayAxis;
import org.towbar.model.RunwayPair;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.PlausibleRunways;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar runways}. */
@Command(
    description = "List the runways, their use and their dependences, or save changes to them.")
final class RunwaysCommand implements Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FILE.towbar",
      description = "Write the scenario, with its runway use and corrections.")
  private @Nullable Path out;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Scenario scenario = input.load(terminal);
    Path file = out;
    if (file != null) {
      input.requireScenarioOutput(file);
      Documents.save(scenario, file);
    }
    if (scenario.layout().places().runways().isEmpty()) {
      terminal.println(scenario.name() + " has no runway");
    } else {
      print(scenario, terminal);
    }
    if (file != null) {
      terminal.println("Wrote " + file);
    }
    return ExitStatus.DONE;
  }

  private static void print(Scenario scenario, Terminal terminal) {
    print("Runways of " + scenario.name(), ends(scenario.layout()), terminal);
    RunwayUse use = scenario.operations().runwayUse();
    if (use.periods().isEmpty()) {
      RunwayPeriod plausible = PlausibleRunways.choose(Airfield.of(scenario), scenario.flights());
      print(
          "\nNo runway use is given. This one is plausible", periods(List.of(plausible)), terminal);
    } else {
      print("\nRunway use", periods(use.periods()), terminal);
    }
    List<RunwayPair> pairs = RunwayPair.all(scenario.layout(), use);
    if (!pairs.isEmpty()) {
      print("\nDependences, which hold under operational rules", dependences(pairs), terminal);
    }
  }

  private static void print(String title, Table table, Terminal terminal) {
    (title + "\n" + table.toText()).lines().forEach(terminal::println);
  }

  private static Table ends(Layout layout) {
    return Table.of(
        RunwayAxis.all(layout),
        axis ->
            List.of(
                axis.end(),
                axis.runway(),
                Figures.whole(axis.lengthMetres()),
                Figures.whole(axis.displacedMetres())),
        Table.text("End"),
        Table.text("Runway"),
        Table.number("Length, m"),
        Table.number("Displaced, m"));
  }

  private static Table periods(List<RunwayPeriod> periods) {
    return Table.of(
        periods,
        period ->
            Arrays.stream(Field.values()).map(field -> RunwayUseText.cell(period, field)).toList(),
        Arrays.stream(Field.values())
            .map(field -> Table.text(field.title()))
            .toArray(Table.Column[]::new));
  }

  private static Table dependences(List<RunwayPair> pairs) {
    return Table.of(
        pairs,
        pair ->
            List.of(
                pair.one(),
                pair.other(),
                pair.geometry(),
                Keywords.of(pair.kind()) + (pair.isCorrected() ? " (corrected)" : "")),
        Table.text("Runway"),
        Table.text("With"),
        Table.text("Geometry"),
        Table.text("Dependence"));
  }
}
