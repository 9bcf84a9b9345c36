package org.towbar.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPair;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import picocli.CommandLine.Option;

/** The runway use, and corrections to how the runways depend on each other. */
final class RunwayOptions {
  private static final Pattern CORRECTION = Pattern.compile("([^:,=]+)[:,]([^:,=]+)=(.+)");

  @Option(
      names = "--runway-use",
      paramLabel = "FILE",
      description = "A CSV or xlsx table that gives runways, by time, to flights that have none.")
  private @Nullable Path file;

  @Option(
      names = "--reassign-runways",
      description = "Drop the runways that flights name, so that all follow the runway use.")
  private boolean reassign;

  @Option(
      names = "--dependence",
      paramLabel = "A:B=KIND",
      description =
          "Make two runways (08L/26R) or ends (08L) independent, diagonal, approaches, parallel, crossing or auto.")
  private List<String> corrections = new ArrayList<>();

  Optional<Path> file() {
    Path given = file;
    return given == null ? Optional.empty() : Optional.of(given);
  }

  /** Applies every option but the file. */
  Scenario applyTo(Scenario scenario) {
    RunwayUse use = scenario.operations().runwayUse();
    for (String correction : corrections) {
      try {
        use = corrected(scenario.layout(), use, correction);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("--dependence: " + e.getMessage(), e);
      }
    }
    Scenario corrected = scenario.withOperations(scenario.operations().withRunwayUse(use));
    return reassign
        ? corrected.withFlights(scenario.flights().stream().map(Flight::withoutRunway).toList())
        : corrected;
  }

  private static RunwayUse corrected(Layout layout, RunwayUse use, String correction) {
    Matcher parts = CORRECTION.matcher(correction);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + correction + "\" is not of the form 08L/26R:08R/26L=independent");
    }
    return RunwayPair.correct(
        layout,
        use,
        parts.group(1).strip(),
        parts.group(2).strip(),
        parts.group(3).equalsIgnoreCase("auto")
            ? Optional.empty()
            : Optional.of(Keywords.parse(RunwayDependence.Kind.class, parts.group(3))));
  }

  /** Tells the user if the file that was given moves no flight to another runway. */
  void warnIfIdle(Scenario scenario, Terminal terminal) {
    if (file != null && scenario.flights().stream().noneMatch(Flight::needsRunway)) {
      terminal.warn(
          "Every flight names its runway, and keeps it. With --reassign-runways they follow the runway use");
    }
  }
}
