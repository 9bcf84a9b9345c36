package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.analysis.table.Table;
import org.towbar.calibration.RecordFault;
import org.towbar.calibration.RecordedDays;
import org.towbar.calibration.Validation;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;

/**
 * What a {@link Calibrator} found.
 *
 * @param before the scenario as it was given
 * @param fitted the same with the fitted figures, and with the rules that replay recorded times
 * @param leftOut the number of movements whose taxi time could not be used, by cause
 * @param cautions what limits the trust that the fit deserves, in sentences
 * @param validation the solver's predictions for {@link RecordedDays#reported}
 */
public record Calibration(
    Scenario before,
    Scenario fitted,
    RecordedDays days,
    Map<RecordFault, Integer> leftOut,
    List<String> cautions,
    Validation validation) {

  private static final List<Setting<Double>> FIGURES =
      Stream.concat(
              SpeedFit.SETTINGS.stream(),
              Arrays.stream(SizeClass.values()).map(Settings::pushbackOf))
          .toList();

  public Calibration {
    leftOut = Map.copyOf(leftOut);
    cautions = List.copyOf(cautions);
  }

  /**
   * The scenario with the fitted figures under the operational rules, but with its own method,
   * holding, stand rules and landing spacing. That suits a schedule of planned times.
   */
  public Scenario forPlannedTimes() {
    Settings settings = ReplayRules.operational(before.settings());
    for (Setting<Double> figure : FIGURES) {
      settings = settings.with(figure, fitted.settings().get(figure));
    }
    return fitted.withSettings(settings);
  }

  /** A sentence on the records that were left out, if any were, and then the cautions. */
  public List<String> notes() {
    int count = leftOut.values().stream().mapToInt(Integer::intValue).sum();
    String sentence =
        Figures.count(count, "record") + " left out: " + RecordFault.describe(leftOut) + ".";
    return Stream.concat(
            count == 0 ? Stream.<String>empty() : Stream.of(sentence), cautions.stream())
        .toList();
  }

  /** The fitted figures, and then the rules that were changed, each with its value before. */
  public Table settingsTable() {
    List<List<String>> rows = new ArrayList<>();
    for (Setting<Double> figure : FIGURES) {
      rows.add(
          row(
              figure,
              (SpeedFit.SETTINGS.contains(figure) ? "" : "Pushback and start-up: ")
                  + figure.label()));
    }
    Map<Setting<?>, String> reasons = new HashMap<>();
    ReplayRules.CHOICES.forEach(choice -> reasons.put(choice.setting(), choice.reason()));
    ReplayRules.NEEDED.forEach(rule -> reasons.put(rule.setting(), "The fitted figures need it"));
    reasons.put(Settings.RULES, "The fitted figures need them");
    reasons.put(Settings.METHOD, "First come, first served");
    for (Setting<?> setting : Settings.all()) {
      String reason = reasons.get(setting);
      if (reason != null
          && !before.settings().text(setting).equals(fitted.settings().text(setting))) {
        rows.add(row(setting, reason));
      }
    }
    return new Table(
        List.of(
            Table.text("Setting"),
            Table.number("Before"),
            Table.number("After"),
            Table.text("Meaning")),
        rows);
  }

  private List<String> row(Setting<?> setting, String meaning) {
    return List.of(
        setting.key(), before.settings().text(setting), fitted.settings().text(setting), meaning);
  }

  /** Departures an hour: a row for each runway end that has a rate, and a column for each band. */
  public Table ratesTable() {
    RunwayUse use = fitted.operations().runwayUse();
    List<Long> startsMs =
        IntStream.range(0, DayRates.BANDS).mapToObj(band -> band * DayRates.BAND_MS).toList();
    List<Table.Column> columns = new ArrayList<>(List.of(Table.text("Runway")));
    startsMs.forEach(ms -> columns.add(Table.number(Clock.hourAndMinute(ms))));
    return new Table(
        columns,
        use.periods().stream()
            .filter(period -> period.departuresPerHour() > 0 && !Clock.hasDate(period.fromMs()))
            .flatMap(period -> period.departures().stream())
            .distinct()
            .map(
                end ->
                    Stream.concat(
                            Stream.of(end),
                            startsMs.stream().map(ms -> rate(use.departureIntervalMs(end, ms))))
                        .toList())
            .toList());
  }

  private static String rate(long intervalMs) {
    return intervalMs == 0 ? "" : Figures.rounded(3_600_000.0 / intervalMs, 1);
  }
}
