package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.model.Figures;
import org.towbar.model.FlightType;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.study.traffic.TrafficGenerator;
import org.towbar.study.traffic.TrafficRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar generate}. */
@Command(
    description =
        "Replace the flights with synthetic traffic between stands and runways that connect.")
final class GenerateCommand implements Subcommand {
  @Option(
      names = "--movements",
      required = true,
      paramLabel = "N",
      description = "How many arrivals and departures.")
  private int movements;

  @Option(
      names = "--hours",
      required = true,
      paramLabel = "H",
      description = "Over how many hours.")
  private double hours;

  @Option(
      names = "--arrivals",
      paramLabel = "SHARE",
      description = "The share of arrivals, 0 to 1. Default: ${DEFAULT-VALUE}.")
  private double arrivals = TrafficRequest.DEFAULT_ARRIVAL_SHARE;

  @Option(names = "--no-stands", description = "Leave the stands to be allocated.")
  private boolean noStands;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.towbar",
      description = "The scenario to write.")
  private Path out = Path.of("");

  @Mixin private VariantOptions variant = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Scenario airport = variant.applyTo(input.load(terminal));
    input.requireScenarioOutput(out);
    long seed = airport.settings().get(Settings.SEED);
    TrafficRequest request = TrafficRequest.of(movements, hours, arrivals, seed);
    Scenario scenario;
    try {
      scenario =
          TrafficGenerator.generate(
              airport, noStands ? request.withoutStands() : request, terminal.progress());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(input.name(), 0, String.valueOf(e.getMessage()), e);
    }
    Documents.save(scenario, out);
    long arriving =
        scenario.flights().stream().filter(one -> one.type() == FlightType.ARRIVAL).count();
    terminal.println(
        "Wrote %s: %s, with %s and %s (seed %s)"
            .formatted(
                out,
                scenario.name(),
                Figures.count(arriving, "arrival"),
                Figures.count(scenario.flights().size() - arriving, "departure"),
                seed));
    return ExitStatus.DONE;
  }
}
