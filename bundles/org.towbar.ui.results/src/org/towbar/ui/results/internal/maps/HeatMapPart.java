package org.towbar.ui.results.internal.maps;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.towbar.analysis.EdgeWaiting;
import org.towbar.analysis.StandBlame;
import org.towbar.model.Point;
import org.towbar.report.pictures.HeatLines;
import org.towbar.report.pictures.HeatOverlay;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.results.internal.Columns;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** Where aircraft stand still, beside the rankings of edges and of stands. */
public final class HeatMapPart extends RunPart {
  private final RunMap map;
  private final DataTable<EdgeWaiting> edges;
  private final DataTable<StandBlame> stands;
  private @Nullable HeatLines heat;

  @Inject
  HeatMapPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    SashForm sides = Widgets.grow(new SashForm(content(), SWT.HORIZONTAL));
    Composite left = Widgets.column(sides);
    Composite row = Widgets.row(left, 2);
    Widgets.hint(row, "A hold counts on the edge that the aircraft is waiting to enter.");
    map =
        new RunMap(
            left,
            workspace.selection(),
            pen -> {},
            pen -> heat().ifPresent(overlay -> overlay.paint(pen)));
    map.addTools(Widgets.toolBar(row), "heat-map", workspace.exports());
    map.canvas().onClick(map::selectPlaceAt);
    map.canvas().tipWith(this::tip);
    SashForm rankings = new SashForm(sides, SWT.VERTICAL);
    edges =
        ranking(
            rankings,
            "Edges, by the waiting on them",
            List.of(
                Column.text("Edge", 230, EdgeWaiting::place),
                Columns.seconds("Lost, s", EdgeWaiting::totalMs),
                Columns.whole("Flights", EdgeWaiting::flights)),
            rows -> Selection.ofLayout(List.of(), rows.stream().map(EdgeWaiting::edgeId).toList()));
    stands =
        ranking(
            rankings,
            "Stands, by the delay their pushbacks cause",
            List.of(
                Column.text("Stand", 90, StandBlame::name),
                Columns.seconds("Caused, s", StandBlame::causedMs),
                Columns.whole("Pushbacks", StandBlame::pushbacks),
                Columns.whole("Flights hit", StandBlame::flightsDelayed)),
            rows -> Selection.ofLayout(rows.stream().map(this::nodeId).toList(), List.of()));
    sides.setWeights(65, 35);
  }

  private <T> DataTable<T> ranking(
      Composite parent,
      String title,
      List<Column<T>> columns,
      Function<List<T>, Selection> places) {
    Composite column = Widgets.column(parent);
    Widgets.caption(column, title);
    DataTable<T> table = new DataTable<>(column, columns);
    Widgets.grow(table.table());
    table.onSelect(rows -> workspace.selection().set(places.apply(rows)));
    table.onOpen(row -> workspace.selection().reveal(places.apply(List.of(row))));
    return table;
  }

  private Optional<HeatLines> heat() {
    return Optional.<HeatLines>ofNullable(heat);
  }

  private String nodeId(StandBlame stand) {
    return shown().orElseThrow().plan().network().vertex(stand.vertex()).id();
  }

  private Optional<String> tip(Point at) {
    return heat()
        .flatMap(
            overlay ->
                overlay.describe(at, map.canvas().viewport().metres(MapCanvas.REACH_PIXELS)));
  }

  @Override
  protected void show(Run run) {
    HeatLines overlay = new HeatOverlay(run.analysis()).lines();
    heat = overlay;
    map.show(run, overlay::points);
    edges.setRows(run.analysis().edges());
    stands.setRows(run.analysis().stands());
  }

  @Override
  protected void select(Run run, Selection selection) {
    map.select(run, selection);
    edges.select(edge -> selection.edges().contains(edge.edgeId()));
    stands.select(stand -> selection.nodes().contains(nodeId(stand)));
  }

  @Override
  protected void reveal(Run run, Selection selection) {
    map.revealSelection();
  }
}
