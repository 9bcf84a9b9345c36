package org.towbar.ui.results.internal.maps;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.analysis.EdgeWaiting;
import org.towbar.analysis.StandBlame;
import org.towbar.analysis.bottleneck.Bottleneck;
import org.towbar.analysis.traffic.TaxiwayTraffic;
import org.towbar.model.Figures;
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

/** Where delay is caused, where it is spent, or where the traffic goes, beside rankings. */
public final class HeatMapPart extends RunPart {
  private enum Layer {
    CAUSED(
        "Delay caused",
        "Each place has the delay that goes back to it, wherever that is spent.",
        run -> HeatLines.caused(run.bottlenecks())),
    SPENT(
        "Time waiting",
        "A hold counts on the edge that the aircraft is waiting to enter.",
        run -> new HeatOverlay(run.analysis()).lines()),
    TRAFFIC(
        "Traffic",
        "A flight counts once on each edge that it uses.",
        run -> HeatLines.traffic(run.plan(), new TaxiwayTraffic(run.plan())));

    private final String label;
    private final String hint;
    private final Function<Run, HeatLines> lines;

    Layer(String label, String hint, Function<Run, HeatLines> lines) {
      this.label = label;
      this.hint = hint;
      this.lines = lines;
    }
  }

  private final RunMap map;
  private final Label hint;
  private final DataTable<Bottleneck> bottlenecks;
  private Layer layer = Layer.CAUSED;
  private final DataTable<EdgeWaiting> edges;
  private final DataTable<StandBlame> stands;
  private @Nullable HeatLines heat;

  @Inject
  HeatMapPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    SashForm sides = Widgets.grow(new SashForm(content(), SWT.HORIZONTAL));
    Composite left = Widgets.column(sides);
    Composite row = Widgets.row(left, Layer.values().length + 2);
    for (Layer each : Layer.values()) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(each.label);
      button.setToolTipText(each.hint);
      button.setSelection(each == layer);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              layer = each;
              shown().ifPresent(this::showLayer);
            }
          });
    }
    hint = Widgets.hint(row, "");
    map =
        new RunMap(
            left,
            workspace.selection(),
            pen -> heat().ifPresent(overlay -> overlay.paint(pen)),
            pen -> {});
    map.addTools(Widgets.toolBar(row), "heat-map", workspace.exports());
    map.canvas().onClick(map::selectPlaceAt);
    map.canvas().tipWith(this::tip);
    SashForm rankings = new SashForm(sides, SWT.VERTICAL);
    bottlenecks =
        ranking(
            rankings,
            "Bottlenecks, by the delay they cause",
            List.of(
                Columns.whole(
                    "#", each -> shown().orElseThrow().bottlenecks().ranked().indexOf(each) + 1),
                Column.text("Root cause", 170, Bottleneck::title),
                Column.number(
                    "Share",
                    56,
                    Bottleneck::ms,
                    each -> Figures.percent(shown().orElseThrow().bottlenecks().share(each))),
                Column.number(
                    "Min", 56, Bottleneck::ms, each -> Figures.tenths(each.ms() / 60_000.0)),
                Column.text("Worst time", 110, each -> each.peak().text())),
            rows ->
                Selection.ofLayout(
                    List.of(),
                    rows.stream()
                        .flatMap(each -> each.edgeIds(shown().orElseThrow().plan()).stream())
                        .toList()));
    bottlenecks.table().getColumn(0).setWidth(34);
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
    sides.setWeights(58, 42);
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

  private void showLayer(Run run) {
    HeatLines lines = layer.lines.apply(run);
    heat = lines;
    hint.setText(layer.hint);
    bottlenecks.table().getParent().setVisible(layer == Layer.CAUSED);
    edges.table().getParent().setVisible(layer != Layer.CAUSED);
    edges.table().getParent().getParent().layout();
    map.show(run, lines::points);
  }

  @Override
  protected void show(Run run) {
    showLayer(run);
    bottlenecks.setRows(run.bottlenecks().ranked());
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
