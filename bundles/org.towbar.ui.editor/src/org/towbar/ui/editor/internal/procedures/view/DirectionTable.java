package org.towbar.ui.editor.internal.procedures.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Text;
import org.towbar.io.schedules.RunwayUseText;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.PreferredDirection;
import org.towbar.model.Rule;
import org.towbar.ui.editor.internal.commands.ChangeProcedures;
import org.towbar.ui.editor.internal.commands.EdgeGroups;
import org.towbar.ui.editor.internal.commands.PreferDirection;
import org.towbar.ui.editor.internal.procedures.Flows;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** Lists and edits the preferred directions, with a row for each taxiway and set of runway ends. */
final class DirectionTable {
  private record Key(String taxiway, List<String> runwayEnds) {}

  private record Row(Key key, List<PreferredDirection> directions, String heading) {}

  private final ProcedurePage page;
  private final SharedSelection selection;
  private final Text ends;
  private final DataTable<Row> table;

  DirectionTable(ProcedurePage page, Flows flows, Scenarios scenarios, SharedSelection selection) {
    this.page = page;
    this.selection = selection;
    table =
        new DataTable<>(
            page.body(),
            List.of(
                Column.text("Taxiway", 160, row -> row.key().taxiway()),
                Column.text("Towards", 140, Row::heading),
                Column.text(
                    "For runways",
                    180,
                    row ->
                        row.key().runwayEnds().isEmpty()
                            ? "all"
                            : String.join(" ", row.key().runwayEnds())),
                Column.number(
                    "Edges",
                    80,
                    row -> row.directions().size(),
                    row -> Figures.whole(row.directions().size()))));
    table.identifyBy(Row::key);
    ends = new Text(page.labelled("For runways"), SWT.BORDER);
    ends.setLayoutData(new RowData(130, SWT.DEFAULT));
    ends.setMessage("all, or 27L 27R");
    ends.setToolTipText(
        "The runway ends whose flights a new direction is for. The map shows only theirs.");
    ends.addListener(
        SWT.Modify,
        event -> {
          advise();
          page.attempt(() -> flows.showDirectionsFor(typedEnds()));
        });
    page.button(
        "Prefer",
        "Give the edges that are selected on the map a direction",
        () -> !selection.get().edges().isEmpty(),
        () -> prefer(selection.get().edges()));
    BooleanSupplier any = () -> !table.selection().isEmpty();
    page.button("Reverse", "Turn the picked directions round", any, this::reverse);
    page.button("Remove", "Remove the picked directions (Del)", any, this::remove);
    EditAction.DELETE.handle(table.table(), any, this::remove);
    table.onSelect(
        rows -> {
          if (rows.size() == 1) {
            ends.setText(String.join(" ", rows.get(0).key().runwayEnds()));
          }
          selection.set(pickedEdges());
          advise();
        });
    table.onOpen(row -> selection.reveal(pickedEdges()));
    selection.changed().listen(page, this::advise);
    scenarios.changed().follow(page, this::show);
  }

  private List<String> typedEnds() {
    return RunwayUseText.ends(ends.getText().strip(), page.scenario().layout().places());
  }

  private void prefer(Set<String> edgeIds) {
    page.perform(new PreferDirection(edgeIds, typedEnds()));
    List<String> sorted = typedEnds().stream().sorted().toList();
    table.select(
        row ->
            row.key().runwayEnds().equals(sorted)
                && row.directions().stream().anyMatch(one -> edgeIds.contains(one.edgeId())));
    advise();
  }

  /** Those of the picked rows; but with only a part of a row's edges selected, just that part. */
  private Set<PreferredDirection> picked() {
    Set<PreferredDirection> part =
        inPickedRows()
            .filter(one -> selection.get().edges().contains(one.edgeId()))
            .collect(Collectors.toSet());
    return part.isEmpty() ? inPickedRows().collect(Collectors.toSet()) : part;
  }

  private Stream<PreferredDirection> inPickedRows() {
    return table.selection().stream().flatMap(row -> row.directions().stream());
  }

  private Selection pickedEdges() {
    return Selection.ofLayout(List.of(), inPickedRows().map(PreferredDirection::edgeId).toList());
  }

  private void reverse() {
    Set<PreferredDirection> picked = picked();
    page.perform(
        ChangeProcedures.ofDirections(
            "reverse direction",
            all -> all.replaceAll(one -> picked.contains(one) ? one.reversed() : one)));
  }

  private void remove() {
    Set<PreferredDirection> picked = picked();
    page.perform(ChangeProcedures.ofDirections("remove direction", all -> all.removeAll(picked)));
  }

  private void show() {
    Layout layout = page.scenario().layout();
    Map<Key, List<PreferredDirection>> groups = new LinkedHashMap<>();
    for (PreferredDirection direction : page.scenario().operations().procedures().directions()) {
      String taxiway =
          layout
              .findEdge(direction.edgeId())
              .map(edge -> edge.name().isEmpty() ? "unnamed" : edge.name())
              .orElse("missing");
      groups
          .computeIfAbsent(new Key(taxiway, direction.runwayEnds()), key -> new ArrayList<>())
          .add(direction);
    }
    table.setRows(
        groups.entrySet().stream()
            .map(
                group ->
                    new Row(group.getKey(), group.getValue(), heading(layout, group.getValue())))
            .toList());
    advise();
  }

  private static String heading(Layout layout, List<PreferredDirection> directions) {
    List<Polyline> lines = new ArrayList<>();
    for (PreferredDirection direction : directions) {
      layout
          .findEdge(direction.edgeId())
          .map(layout::line)
          .ifPresent(line -> lines.add(direction.forwards() ? line : line.reversed()));
    }
    Point start = new Point(0, 0);
    Point end = EdgeGroups.displacement(lines);
    return start.distanceTo(end) < 1 ? "" : Captions.compass(start.bearingTo(end));
  }

  private void advise() {
    page.update(
        Rule.STANDARD_ROUTES,
        page.scenario().settings().follows(Rule.STANDARD_ROUTES),
        "Double-click a taxiway on the map, and press Prefer. Blue chevrons show the direction.");
  }
}
