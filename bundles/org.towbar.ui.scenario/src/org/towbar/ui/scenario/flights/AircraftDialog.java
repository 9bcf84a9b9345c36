package org.towbar.ui.scenario.flights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.AircraftTypesFile;
import org.towbar.model.AircraftType;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.OpenScenario;

/** Lists the aircraft types, and lets the user add to them or overrule them for one scenario. */
final class AircraftDialog extends Dialog {
  private static final List<String> FIELDS =
      List.of(
          "Type", "Like", "Wake", "RECAT", "Span (m)", "Length (m)", "Engines", "Idle flow (kg/s)");

  private static final String TYPED = "The fields";

  private final OpenScenario target;
  private final List<Text> fields = new ArrayList<>();
  private @NonNullByDefault({}) DataTable<AircraftType> table;
  private @NonNullByDefault({}) Label message;

  AircraftDialog(Shell parent, OpenScenario target) {
    super(parent);
    this.target = target;
    setShellStyle(getShellStyle() | SWT.RESIZE);
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Aircraft Types");
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).spacing(8, 8).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    table =
        new DataTable<>(
            area,
            List.of(
                Column.text("Code", 90, AircraftType::code),
                Column.text(
                    "From", 110, type -> own().contains(type) ? "this scenario" : "built in"),
                Column.text("Wake", 90, type -> Keywords.of(type.size())),
                Column.text("RECAT", 70, type -> type.recat().name()),
                figure("Span, m", AircraftType::spanMetres),
                figure("Length, m", AircraftType::lengthMetres),
                figure("Engines", AircraftType::engines),
                figure("Idle flow, kg/s", AircraftType::idleKgPerSecond)));
    GridDataFactory.fillDefaults().grab(true, true).hint(780, 300).applyTo(table.table());
    table.onSelect(
        picked ->
            picked.stream().findFirst().ifPresent(type -> fields.get(0).setText(type.code())));
    addFields(area);
    message = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(400, convertHeightInCharsToPixels(2)).applyTo(message);
    show(List.of());
    return area;
  }

  private static Column<AircraftType> figure(String title, ToDoubleFunction<AircraftType> value) {
    return Column.<AircraftType>text(
            title, 90, type -> Figures.rounded(value.applyAsDouble(type), 4))
        .sortedBy(Comparator.comparingDouble(value));
  }

  private void addFields(Composite area) {
    Composite row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(FIELDS.size()).equalWidth(true).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    for (String name : FIELDS) {
      Composite cell = new Composite(row, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(cell);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
      new Label(cell, SWT.NONE).setText(name);
      Text text = new Text(cell, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
      fields.add(text);
    }
    Composite buttons = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    button(buttons, "Add or Change", () -> add(this::typedRow));
    button(
        buttons,
        "Add from File...",
        () ->
            Dialogs.openFile(
                    "Aircraft Types", "Tables", "*.csv;*.xlsx;*.xls;*.txt", "All files", "*")
                .ifPresent(file -> add(() -> Input.of(file))));
    button(buttons, "Remove", this::remove);
  }

  private static void button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
  }

  private List<AircraftType> own() {
    return target.scenario().operations().aircraftTypes();
  }

  private interface TableSource {
    Input open() throws BadInputException;
  }

  private Input typedRow() throws BadInputException {
    return Input.ofText(
        TYPED,
        String.join("\t", FIELDS)
            + "\n"
            + fields.stream().map(Text::getText).collect(Collectors.joining("\t")));
  }

  private void add(TableSource source) {
    try {
      Imported typed = AircraftTypesFile.addTo(target.scenario(), source.open());
      target.edit("change the aircraft types", scenario -> typed.scenario());
      fields.forEach(field -> field.setText(""));
      show(typed.notes());
    } catch (BadInputException e) {
      Theme.tint(message, Theme.Tone.ERROR)
          .setText(
              Dialogs.literal(
                  e.file().equals(TYPED) ? e.reason() : String.valueOf(e.getMessage())));
    }
  }

  private void remove() {
    List<AircraftType> picked = table.selection();
    List<AircraftType> kept = own().stream().filter(type -> !picked.contains(type)).toList();
    if (kept.size() == own().size()) {
      Theme.tint(message, Theme.Tone.WARNING)
          .setText("Select some of this scenario's own types first");
    } else {
      target.edit("remove aircraft types", scenario -> AircraftTypesFile.withTypes(scenario, kept));
      show(List.of());
    }
  }

  private void show(List<Note> notes) {
    Set<String> overruled = own().stream().map(AircraftType::code).collect(Collectors.toSet());
    table.setRows(
        Stream.concat(
                own().stream(),
                AircraftType.all().stream().filter(type -> !overruled.contains(type.code())))
            .toList());
    Theme.tint(message, notes.isEmpty() ? Theme.Tone.MUTED : Theme.Tone.WARNING)
        .setText(
            notes.isEmpty()
                ? "An empty field has the figure of the built-in type, or of the type that it is like."
                : Dialogs.literal(notes.get(0).message()));
  }
}
