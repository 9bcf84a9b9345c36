package org.towbar.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.solver.installed.InstalledSolvers;
import picocli.CommandLine.Option;

/** Options that override the scenario's settings. The settings themselves check the values. */
final class SettingOptions {
  @Option(names = "--speed", paramLabel = "M_PER_S", description = "The taxi speed.")
  private @Nullable String speed;

  @Option(
      names = "--pushback-seconds",
      paramLabel = "S",
      description = "The pushback time of every departure, whatever its size or stand.")
  private @Nullable String pushbackSeconds;

  @Option(
      names = "--max-edge",
      paramLabel = "METRES",
      description = "Cut longer edges, so that aircraft can queue on them.")
  private @Nullable String maxEdge;

  @Option(
      names = "--lp-engine",
      paramLabel = "ENGINE",
      description = "auto, ojalgo or network: how lp1 and lp2 compute times.")
  private @Nullable String lpEngine;

  @Option(names = "--rules", paramLabel = "RULES", description = "paper or operational.")
  private @Nullable String rules;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "How long the optimiser may run.")
  private @Nullable String timeLimit;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop the optimiser after N steps instead, so that a run repeats exactly.")
  private @Nullable String iterations;

  @Option(
      names = "--max-delay",
      paramLabel = "SECONDS",
      description = "The optimiser's cap on any one flight's delay.")
  private @Nullable String maxDelay;

  @Option(
      names = "--arrival-weight",
      paramLabel = "WEIGHT",
      description = "What an arrival's delay counts for in the optimiser, against a departure's 1.")
  private @Nullable String arrivalWeight;

  @Option(names = "--seed", paramLabel = "S", description = "Starts the random choices.")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any setting; 'towbar settings' lists them.")
  private Map<String, String> others = new LinkedHashMap<>();

  /** Finds a mistyped value before a large file is read. */
  void validate() {
    applyTo(Settings.DEFAULTS);
  }

  Scenario applyTo(Scenario scenario) {
    Scenario changed = scenario.withSettings(applyTo(scenario.settings()));
    return pushbackSeconds == null ? changed : withoutOwnPushbacks(changed);
  }

  private Settings applyTo(Settings saved) {
    Settings settings = override(saved, Settings.SPEED, "--speed", speed);
    for (SizeClass size : SizeClass.values()) {
      settings =
          override(settings, Settings.pushbackOf(size), "--pushback-seconds", pushbackSeconds);
    }
    settings = override(settings, Settings.MAX_EDGE, "--max-edge", maxEdge);
    settings = override(settings, Settings.LP_ENGINE, "--lp-engine", lpEngine);
    settings = override(settings, Settings.RULES, "--rules", rules);
    settings = override(settings, Settings.TIME_LIMIT, "--time-limit", timeLimit);
    settings = override(settings, Settings.ITERATIONS, "--iterations", iterations);
    settings = override(settings, Settings.MAX_DELAY, "--max-delay", maxDelay);
    settings = override(settings, Settings.ARRIVAL_WEIGHT, "--arrival-weight", arrivalWeight);
    settings = override(settings, Settings.SEED, "--seed", seed);
    for (Map.Entry<String, String> other : others.entrySet()) {
      Optional<Setting<?>> setting =
          InstalledSolvers.settings().stream()
              .filter(one -> one.key().equals(other.getKey()))
              .findFirst();
      if (setting.isEmpty()) {
        throw new IllegalArgumentException(
            "There is no setting \"" + other.getKey() + "\"; 'towbar settings' lists them");
      }
      settings = settings.withText(setting.get(), other.getValue());
    }
    return settings;
  }

  /** A refusal names the option that was typed, which may not be the setting's key. */
  static Settings override(
      Settings settings, Setting<?> setting, String option, @Nullable String typed) {
    try {
      return typed == null ? settings : settings.withText(setting, typed);
    } catch (IllegalArgumentException e) {
      Throwable cause = e.getCause();
      throw new IllegalArgumentException(
          option + ": " + (cause == null ? e : cause).getMessage(), e);
    }
  }

  /** A flight's or a stand's own duration would overrule the one that was asked for. */
  private static Scenario withoutOwnPushbacks(Scenario scenario) {
    Layout layout = scenario.layout();
    List<Node> nodes = layout.nodes().stream().map(node -> node.withPushbackMs(null)).toList();
    return scenario
        .withLayout(layout.withGraph(nodes, layout.edges()))
        .withFlights(
            scenario.flights().stream()
                .map(one -> one.type() == FlightType.DEPARTURE ? one.withPushbackMs(null) : one)
                .toList());
  }
}
