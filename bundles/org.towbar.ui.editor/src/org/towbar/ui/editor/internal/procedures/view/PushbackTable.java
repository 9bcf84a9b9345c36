package org.towbar.ui.editor.internal.procedures.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.towbar.model.Figures;
import org.towbar.model.Rule;
import org.towbar.model.WingspanCode;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;
import org.towbar.ui.editor.internal.procedures.PushbackShape;
import org.towbar.ui.editor.internal.procedures.StandPushbacks;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Scenarios;

/** Lists and edits the pushback procedures of the selected stand. */
final class PushbackTable {
  private record Row(int index, PushbackShape shape) {}

  private final ProcedurePage page;
  private final PushbackEditor editor;
  private final Combo size;
  private final Combo limit;
  private final DataTable<Row> table;

  PushbackTable(ProcedurePage page, PushbackEditor editor, Scenarios scenarios) {
    this.page = page;
    this.editor = editor;
    List<String> letters = Arrays.stream(WingspanCode.values()).map(WingspanCode::name).toList();
    size = new Combo(page.labelled("Show for code"), SWT.READ_ONLY);
    size.setItems(letters.toArray(String[]::new));
    size.addListener(SWT.Selection, event -> editor.showFor(WingspanCode.valueOf(size.getText())));
    BooleanSupplier hasWays =
        () -> editor.shown().filter(stand -> !stand.shapes().isEmpty()).isPresent();
    page.button(
        "Add Stop",
        "Click on the map where the tug stops",
        hasWays,
        () -> page.choose(ToolKind.STOP_POINT));
    page.button(
        "Own Power",
        "Start the engines on the stand, and taxi out with no tug",
        hasWays,
        editor::leaveUnderPower);
    page.button(
        "Remove",
        "Remove the picked procedure (Del)",
        () -> editor.picked() != PushbackEditor.NONE,
        editor::removePicked);
    page.button(
        "Reset",
        "Go back to the procedures that follow from the geometry",
        () -> editor.shown().filter(StandPushbacks::own).isPresent(),
        editor::useDerived);
    limit = new Combo(page.labelled("Up to code"), SWT.READ_ONLY);
    limit.setItems(Stream.concat(Stream.of("Any"), letters.stream()).toArray(String[]::new));
    limit.setToolTipText("The largest aircraft that may use the picked procedure");
    limit.addListener(
        SWT.Selection,
        event ->
            editor.limitPicked(
                limit.getSelectionIndex() == 0 ? null : WingspanCode.valueOf(limit.getText())));
    table =
        new DataTable<>(
            page.body(),
            List.of(
                Column.number("Stop", 60, Row::index, row -> Integer.toString(row.index() + 1)),
                Column.text("Procedure", 260, row -> describe(row.shape())),
                Column.text("Up to code", 100, row -> largest(row.shape())),
                Column.seconds("Time, s", 90, row -> row.shape().ms()),
                Column.text(
                    "Blocks", 120, row -> Figures.count(row.shape().blocked().size(), "edge"))));
    table.onSelect(rows -> editor.pick(rows.isEmpty() ? PushbackEditor.NONE : rows.get(0).index()));
    EditAction.DELETE.handle(
        table.table(), () -> editor.picked() != PushbackEditor.NONE, editor::removePicked);
    scenarios.changed().listen(page, this::show);
    editor.changed().follow(page, this::show);
  }

  private static String describe(PushbackShape shape) {
    return shape.isPushed()
        ? "Push %s, to face %s"
            .formatted(
                Figures.metres(shape.path().lengthMetres()), Captions.compass(shape.facing()))
        : "Leave under own power";
  }

  private static String largest(PushbackShape shape) {
    WingspanCode code = shape.procedure().largestCode();
    return code == null ? "Any" : code.name();
  }

  private void show() {
    Optional<StandPushbacks> stand = editor.shown();
    List<PushbackShape> shapes = stand.map(StandPushbacks::shapes).orElse(List.of());
    int picked = editor.picked();
    table.setRows(
        IntStream.range(0, shapes.size()).mapToObj(i -> new Row(i, shapes.get(i))).toList());
    table.select(row -> row.index() == picked);
    size.setEnabled(stand.isPresent());
    stand.ifPresent(found -> size.select(found.code().ordinal()));
    limit.setEnabled(picked != PushbackEditor.NONE);
    limit.select(picked == PushbackEditor.NONE ? 0 : limit.indexOf(largest(shapes.get(picked))));
    page.update(
        Rule.PUSHBACK_PATHS,
        PushbackEditor.applies(page.scenario().settings()),
        stand.map(PushbackTable::advice).orElse("Select a stand on the map."));
  }

  private static String advice(StandPushbacks stand) {
    String name = Dialogs.literal(Captions.of(stand.stand())).replace('<', '‹');
    if (stand.shapes().isEmpty()) {
      return name + " has no open lead-in.";
    }
    if (stand.shapes().stream().noneMatch(shape -> shape.procedure().admits(stand.code()))) {
      return name
          + " has no procedure for code "
          + stand.code()
          + ", which gets those of the geometry.";
    }
    return name
        + (stand.own() ? " has its own procedures." : " has the procedures of its geometry.")
        + " Pick one to see what it blocks, or drag its stop on the map.";
  }
}
