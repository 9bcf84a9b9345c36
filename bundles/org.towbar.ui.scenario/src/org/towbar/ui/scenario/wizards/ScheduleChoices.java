package org.towbar.ui.scenario.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.io.Input;
import org.towbar.io.schedules.DateOrder;
import org.towbar.io.schedules.MappingFile;
import org.towbar.io.schedules.Preview;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.model.FlightType;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;

/** The fields for what a schedule file leaves unsaid, with the buttons that save and load them. */
final class ScheduleChoices extends Composite {
  private static final List<String> TYPES =
      List.of("as the file says", "departures", "arrivals", "tows");
  private static final List<String> DATES =
      List.of("as the file shows", "day first", "month first", "year first");
  private static final List<String> TIMES = List.of("planned, if given", "actual, if given");
  private static final int FIELD_WIDTH = 175;
  private static final int TYPING_PAUSE_MS = 400;

  private final Runnable changed;
  private final Consumer<String> refused;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<String, Supplier<String>> typed = new LinkedHashMap<>();
  private final Combo sheets;
  private ScheduleOptions options;

  /** The listeners hear of new options, and of why a field's text is no option. */
  ScheduleChoices(
      Composite parent,
      Scenario scenario,
      ScheduleOptions initial,
      Runnable changed,
      Consumer<String> refused) {
    super(parent, SWT.NONE);
    this.changed = changed;
    this.refused = refused;
    options = initial.withZone(scenario.operations().zone());
    GridLayoutFactory.fillDefaults().numColumns(6).spacing(12, 6).applyTo(this);
    List<String> runways = new ArrayList<>(List.of(""));
    scenario.layout().places().runwayEnds().forEach(end -> runways.add(end.name()));

    Text zone =
        field(
            "Time zone",
            "zone",
            "Europe/Stockholm",
            () -> options.zone().map(ZoneId::getId).orElse(""));
    suggestZones(zone);
    choice(
        "Rows are",
        TYPES,
        () -> options.type().map(type -> type.ordinal() + 1).orElse(0),
        i -> options.withType(i == 0 ? Optional.empty() : Optional.of(FlightType.values()[i - 1])));
    choice(
        "Departures without a runway",
        runways,
        () -> runways.indexOf(options.departureRunway()),
        i -> options.withRunways(runways.get(i), options.arrivalRunway()));
    field(
        "Only the day",
        "day",
        "2026-06-01",
        () -> options.day().map(LocalDate::toString).orElse(""));
    choice(
        "Dates are",
        DATES,
        () -> options.dateOrder().ordinal(),
        i -> options.withDateOrder(DateOrder.values()[i]));
    choice(
        "Arrivals without a runway",
        runways,
        () -> runways.indexOf(options.arrivalRunway()),
        i -> options.withRunways(options.departureRunway(), runways.get(i)));
    field("Airport code", "home", scenario.layout().code(), () -> options.home());
    choice(
        "Times are",
        TIMES,
        () -> options.actualTimes() ? 1 : 0,
        i -> options.withActualTimes(i == 1));
    sheets = choice("Sheet", List.of(), () -> -1, this::withSheet);
    sheets.setEnabled(false);
    refreshers.forEach(Runnable::run);
  }

  ScheduleOptions options() {
    return options;
  }

  /** Takes the options, and tells the listener unless a field holds text that is no option. */
  void set(ScheduleOptions value) {
    options = value;
    try {
      typed.forEach((option, text) -> options = options.with(option, text.get()));
    } catch (IllegalArgumentException e) {
      refused.accept(Dialogs.describe(e));
      return;
    }
    changed.run();
  }

  void showSheets(Preview preview) {
    sheets.setItems(preview.sheets().toArray(String[]::new));
    sheets.setText(preview.sheet());
    sheets.setEnabled(preview.sheets().size() > 1);
  }

  private ScheduleOptions withSheet(int index) {
    return options.withColumns(Map.of()).withSheet(sheets.getItem(index));
  }

  void save() {
    Optional<Path> file =
        Dialogs.saveFile(
            "Save Mapping",
            "schedule." + MappingFile.EXTENSION,
            "Mappings",
            "*." + MappingFile.EXTENSION);
    try {
      if (file.isPresent()) {
        MappingFile.save(options, file.get());
      }
    } catch (IOException e) {
      Dialogs.error("Cannot save the mapping", e);
    }
  }

  /** Says whether a mapping was loaded. */
  boolean load() {
    Optional<Path> file =
        Dialogs.openFile(
            "Load Mapping", "Mappings", "*." + MappingFile.EXTENSION, "All files", "*");
    if (file.isEmpty()) {
      return false;
    }
    try {
      ScheduleOptions saved = MappingFile.read(Input.of(file.get()));
      options = saved.withDay(options.day()).withZone(saved.zone().or(options::zone));
    } catch (IOException e) {
      Dialogs.error("Cannot load the mapping", e);
      return false;
    }
    refreshers.forEach(Runnable::run);
    set(options);
    return true;
  }

  private Combo choice(
      String label,
      List<String> items,
      Supplier<Integer> current,
      IntFunction<ScheduleOptions> change) {
    new Label(this, SWT.NONE).setText(label);
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> set(change.apply(combo.getSelectionIndex())));
    refreshers.add(() -> combo.select(current.get()));
    return combo;
  }

  private Text field(String label, String option, String example, Supplier<String> current) {
    new Label(this, SWT.NONE).setText(label);
    Text text = new Text(this, SWT.BORDER);
    text.setMessage(example.isEmpty() || option.equals("home") ? example : "such as " + example);
    GridDataFactory.fillDefaults().applyTo(text);
    Runnable take =
        () -> {
          if (!isDisposed()) {
            set(options);
          }
        };
    text.addListener(
        SWT.Modify,
        event -> {
          if (!text.getText().equals(current.get())) {
            refused.accept("");
          }
          event.display.timerExec(TYPING_PAUSE_MS, take);
        });
    typed.put(option, text::getText);
    refreshers.add(
        () -> {
          if (!text.getText().equals(current.get())) {
            text.setText(current.get());
          }
        });
    return text;
  }

  private static void suggestZones(Text text) {
    List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
    ContentProposalAdapter suggestions =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (contents, position) ->
                zones.stream()
                    .filter(
                        zone ->
                            contents.length() > 1
                                && !zone.equals(contents)
                                && zone.toLowerCase(Locale.ROOT)
                                    .contains(contents.toLowerCase(Locale.ROOT)))
                    .map(ContentProposal::new)
                    .toArray(IContentProposal[]::new),
            null,
            null);
    suggestions.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
  }
}
