package org.towbar.ui.scenario.runways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.DateOrder;
import org.towbar.io.schedules.RunwayUseFile;
import org.towbar.io.schedules.RunwayUseText;
import org.towbar.io.schedules.RunwayUseText.Field;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Operations;
import org.towbar.model.RunwayDependence;
import org.towbar.model.RunwayPair;
import org.towbar.model.RunwayPeriod;
import org.towbar.model.RunwayUse;
import org.towbar.model.Scenario;
import org.towbar.solver.Airfield;
import org.towbar.solver.PlausibleRunways;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** What the runway tables' buttons and cells do to the active scenario. Each can be undone. */
final class RunwayActions {
  private final Scenarios scenarios;
  private final Jobs jobs;
  private final StatusLine status;

  RunwayActions(Scenarios scenarios, Jobs jobs, StatusLine status) {
    this.scenarios = scenarios;
    this.jobs = jobs;
    this.status = status;
  }

  private OpenScenario open() {
    return scenarios.active().orElseThrow();
  }

  private static void change(OpenScenario target, String label, UnaryOperator<RunwayUse> change) {
    target.edit(
        label,
        scenario -> {
          Operations operations = scenario.operations();
          return scenario.withOperations(
              operations.withRunwayUse(change.apply(operations.runwayUse())));
        });
  }

  private static void changePeriods(
      OpenScenario target, String label, Consumer<List<RunwayPeriod>> change) {
    change(
        target,
        label,
        use -> {
          List<RunwayPeriod> periods = new ArrayList<>(use.periods());
          change.accept(periods);
          return use.withPeriods(periods);
        });
  }

  /** The first period is a plausible use for the whole day. Each further one follows the last. */
  void add() {
    OpenScenario target = open();
    Scenario scenario = target.scenario();
    List<RunwayPeriod> periods = scenario.operations().runwayUse().periods();
    Consumer<RunwayPeriod> append =
        period -> changePeriods(target, "add a period", all -> all.add(period));
    if (periods.isEmpty()) {
      jobs.start(
          "Choosing runways",
          task -> PlausibleRunways.choose(Airfield.of(scenario), scenario.flights()),
          append);
    } else {
      append.accept(after(periods));
    }
  }

  private static RunwayPeriod after(List<RunwayPeriod> periods) {
    RunwayPeriod last = periods.get(periods.size() - 1);
    long untilMs =
        Clock.hasDate(last.untilMs())
            ? last.untilMs() + Clock.DAY_MS
            : Math.floorMod(periods.get(0).fromMs(), Clock.DAY_MS);
    return new RunwayPeriod(last.untilMs(), untilMs, last.arrivals(), last.departures(), 0);
  }

  void delete(List<Integer> rows) {
    changePeriods(
        open(),
        "delete " + Figures.count(rows.size(), "period"),
        all -> rows.stream().sorted(Comparator.reverseOrder()).forEach(row -> all.remove(+row)));
  }

  /** Types into one column of some periods. Bad text throws, and changes none of them. */
  void set(List<Integer> rows, Field field, String text) {
    Scenario scenario = open().scenario();
    changePeriods(
        open(),
        "edit the runway use",
        all ->
            rows.forEach(
                row -> all.set(row, RunwayUseText.edit(all.get(row), field, text, scenario))));
  }

  /** The first letter of a kind will do, and empty text gives the geometry's. */
  void correct(List<RunwayPair> pairs, String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    Optional<RunwayDependence.Kind> kind =
        text.isEmpty()
            ? Optional.empty()
            : Arrays.stream(RunwayDependence.Kind.values())
                .filter(one -> Keywords.of(one).startsWith(text))
                .findFirst()
                .or(() -> Optional.of(Keywords.parse(RunwayDependence.Kind.class, text)));
    Layout layout = open().scenario().layout();
    change(
        open(),
        "correct a dependence",
        use -> {
          RunwayUse corrected = use;
          for (RunwayPair pair : pairs) {
            corrected = RunwayPair.correct(layout, corrected, pair.one(), pair.other(), kind);
          }
          return corrected;
        });
  }

  void importFile() {
    OpenScenario target = open();
    Scenario snapshot = target.scenario();
    Dialogs.openFile(
            "Import Runway Use", "Tables", "*.csv;*.tsv;*.txt;*.xlsx;*.xls", "All files", "*")
        .ifPresent(
            file ->
                jobs.start(
                    "Reading " + file.getFileName(),
                    task -> RunwayUseFile.applyTo(snapshot, Input.of(file), DateOrder.AUTO),
                    imported -> take(target, imported)));
  }

  private void take(OpenScenario target, Imported imported) {
    List<RunwayPeriod> periods = imported.scenario().operations().runwayUse().periods();
    change(target, "import runway use", use -> use.withPeriods(periods));
    status.say(
        Stream.concat(
                Stream.of("Imported " + Figures.count(periods.size(), "period")),
                imported.notes().stream().map(Note::message))
            .collect(Collectors.joining(". ")));
  }

  void reassign() {
    open()
        .edit(
            "reassign runways",
            scenario ->
                scenario.withFlights(
                    scenario.flights().stream().map(Flight::withoutRunway).toList()));
    status.say("Every arrival and departure now gets its runway from the runway use");
  }
}
