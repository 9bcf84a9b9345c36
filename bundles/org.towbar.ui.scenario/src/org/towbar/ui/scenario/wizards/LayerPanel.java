package org.towbar.ui.scenario.wizards;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Shapes;
import org.towbar.io.DrawingLayer;
import org.towbar.io.ImportOptions;
import org.towbar.io.LayerRole;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;

/** A drawing's layers with their roles, and the choices that say how to read it. */
final class LayerPanel {
  private static final int TYPING_MS = 600;
  private static final String AUTOMATIC = "From the file";

  private final Composite panel;
  private final DataTable<DrawingLayer> table;
  private final Combo role;
  private final Text crs;
  private final Combo units;
  private final Text nameField;
  private final Runnable changed;
  private final Map<String, LayerRole> given = new LinkedHashMap<>();
  private List<DrawingLayer> layers = List.of();
  private boolean resetting;

  /**
   * Builds the controls.
   *
   * @param changed called when the options have changed
   * @param selected called when other layers are to be highlighted
   */
  LayerPanel(Composite parent, Runnable changed, Runnable selected) {
    this.changed = changed;
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(panel);
    table =
        new DataTable<>(
            panel,
            List.of(
                Column.text(
                    "Layer", 170, layer -> layer.name() + (layer.hidden() ? " (hidden)" : "")),
                Column.text(
                    "Role",
                    110,
                    layer -> layer.role() == LayerRole.NONE ? "" : caption(layer.role())),
                Column.number(
                    "Entities",
                    70,
                    DrawingLayer::entities,
                    layer -> Figures.whole(layer.entities()))));
    table.identifyBy(DrawingLayer::name);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(300, 120)
        .applyTo(table.table());
    role = field("Role", "What the selected layers hold", () -> new Combo(panel, SWT.READ_ONLY));
    role.setItems(Stream.of(LayerRole.values()).map(LayerPanel::caption).toArray(String[]::new));
    role.addListener(
        SWT.Selection, event -> assign(LayerRole.values()[Math.max(0, role.getSelectionIndex())]));
    table.onSelect(
        picked -> {
          showRole();
          selected.run();
        });
    crs = text("Coordinate system", "For a drawing that names none", "such as EPSG:27700");
    units = field("Units", "The drawing's unit of length", () -> new Combo(panel, SWT.READ_ONLY));
    units.setItems(AUTOMATIC, "m", "mm", "cm", "ft", "us-ft", "in");
    units.addListener(SWT.Selection, event -> changed.run());
    nameField = text("Name field", "The attribute that holds the names", "guessed");
  }

  private static String caption(LayerRole role) {
    String words = Keywords.of(role).replace('-', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private <C extends Control> C field(String label, String tooltip, Supplier<C> maker) {
    new Label(panel, SWT.NONE).setText(label);
    C control = maker.get();
    control.setToolTipText(tooltip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }

  private Text text(String label, String tooltip, String hint) {
    Text text = field(label, tooltip, () -> new Text(panel, SWT.BORDER));
    text.setMessage(hint);
    Runnable typed =
        () -> {
          if (!text.isDisposed()) {
            changed.run();
          }
        };
    text.addListener(
        SWT.Modify, event -> event.display.timerExec(resetting ? -1 : TYPING_MS, typed));
    return text;
  }

  private void assign(LayerRole value) {
    // A role that is given is no longer guessed, so the layers that have it now must keep it.
    layers.stream()
        .filter(layer -> layer.role() == value && value != LayerRole.NONE)
        .forEach(layer -> given.put(layer.name(), value));
    table.selection().forEach(layer -> given.put(layer.name(), value));
    changed.run();
  }

  private void showRole() {
    List<LayerRole> roles = table.selection().stream().map(DrawingLayer::role).distinct().toList();
    role.setEnabled(!roles.isEmpty());
    role.deselectAll();
    if (roles.size() == 1) {
      role.select(roles.get(0).ordinal());
    }
  }

  /** Forgets all choices, for another file. */
  void reset() {
    resetting = true;
    given.clear();
    crs.setText("");
    nameField.setText("");
    units.select(0);
    resetting = false;
    show(List.of());
  }

  void show(List<DrawingLayer> value) {
    layers = value;
    // A drawing may have hundreds of layers, of which the few that have a role matter most.
    table.setRows(
        value.stream()
            .sorted(Comparator.comparing(layer -> layer.role() == LayerRole.NONE))
            .toList());
    showRole();
    panel.setVisible(!value.isEmpty());
    panel.getParent().layout();
  }

  ImportOptions options() {
    ImportOptions options =
        ImportOptions.NONE
            .with(ImportOptions.CRS, crs.getText())
            .with(ImportOptions.NAME_FIELD, nameField.getText())
            .with(ImportOptions.UNITS, units.getSelectionIndex() > 0 ? units.getText() : "");
    for (Map.Entry<String, LayerRole> layer : given.entrySet()) {
      options = options.withLayer(layer.getKey(), layer.getValue());
    }
    return options;
  }

  /** Where the drawing lies, but for the strays that CAD drawings have far from the rest. */
  List<Point> bulk() {
    List<Point> points =
        layers.stream()
            .flatMap(layer -> layer.sketch().stream())
            .flatMap(line -> line.points().stream())
            .toList();
    double[] xs = points.stream().mapToDouble(Point::x).sorted().toArray();
    double[] ys = points.stream().mapToDouble(Point::y).sorted().toArray();
    int strays = points.size() / 100;
    return points.isEmpty()
        ? points
        : Stream.of(strays, points.size() - 1 - strays).map(i -> new Point(xs[i], ys[i])).toList();
  }

  /** Draws faintly the layers that the layout does not show, and the selected ones boldly. */
  void paint(MapPen pen, boolean imported) {
    Shapes faint = pen.shapes();
    layers.stream()
        .filter(layer -> !layer.hidden() && (!imported || layer.role() == LayerRole.NONE))
        .forEach(layer -> layer.sketch().forEach(line -> faint.line(line.points())));
    pen.translucent(imported ? 0.3 : 0.8, () -> faint.strokeFlat(pen.colour(Ink.FAINT_TEXT), 1));
    Shapes bold = pen.shapes();
    for (DrawingLayer layer : table.selection()) {
      for (Polyline line : layer.sketch()) {
        if (line.lengthMetres() > 0) {
          bold.line(line.points());
        } else if (pen.shows(line.start(), 2)) {
          bold.symbol(line.start(), 0, 2, -1, 0, 0, 1, 1, 0, 0, -1, -1, 0);
        }
      }
    }
    bold.strokeFlat(pen.colour(Ink.SELECTION), 2);
  }
}
