package org.towbar.ui.scenario.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Ink;
import org.towbar.io.Airport;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;

/** The file, the airport in it, its layers, its chart, and the list of repairs. */
final class LayoutPage extends ReadingPage {
  private final String firstFile;
  private @NonNullByDefault({}) Composite airportRow;
  private @NonNullByDefault({}) Combo airportChoice;
  private @NonNullByDefault({}) MapCanvas map;
  private @NonNullByDefault({}) DataTable<Remark> remarks;
  private @NonNullByDefault({}) LayerPanel layers;
  private Path file = Path.of("");
  private List<Airport> airports = List.of();

  private Optional<Scenario> scenario = Optional.empty();

  private Optional<Node> marked = Optional.empty();

  private record Drawn(Imported imported, AirportMap airport) {}

  LayoutPage(Jobs jobs, String firstFile) {
    super(
        "Import an airport",
        Documents.importers().stream()
            .map(Importer::label)
            .collect(Collectors.joining("; ", "Choose a file: ", ".")),
        jobs);
    this.firstFile = firstFile;
  }

  Scenario scenario() {
    return scenario.orElseThrow();
  }

  @Override
  void create(Composite page) {
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    Text path = fileRow(page, this::readFile);
    airportRow = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(airportRow);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(airportRow);
    new Label(airportRow, SWT.NONE).setText("Airport");
    // Typed as well as picked, because X-Plane's own file lists tens of thousands.
    airportChoice = new Combo(airportRow, SWT.DROP_DOWN);
    GridDataFactory.swtDefaults().hint(420, SWT.DEFAULT).applyTo(airportChoice);
    airportChoice.addListener(
        SWT.Modify, event -> pickAirport(airportChoice.getText().strip().split(" ")[0]));
    SashForm sides = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(400, 300).applyTo(sides);
    layers = new LayerPanel(sides, this::readDrawing, () -> map.redraw());
    SashForm halves = new SashForm(sides, SWT.VERTICAL);
    map = new MapCanvas(halves);
    sides.setWeights(36, 64);
    layers.reset();
    map.addOverlay(pen -> layers.paint(pen, scenario.isPresent()));
    map.setTheme(Palette.of(Theme.isDark()));
    map.addOverlay(
        pen ->
            marked.ifPresent(node -> pen.ring(node.position(), 16, pen.colour(Ink.SELECTION), 3)));
    remarks = Remark.table(halves);
    remarks.onSelect(picked -> picked.stream().findFirst().ifPresent(this::goTo));
    halves.setWeights(7, 3);
    offer(List.of());
    path.setText(firstFile);
  }

  private void readFile(Path chosen) {
    file = chosen;

    layers.reset();
    clear();
    offer(List.of());
    read(
        task -> Documents.airports(Input.of(chosen), task),
        found -> {
          if (found.size() > 1) {
            offer(found);
            setMessage(
                "This file holds "
                    + Figures.count(found.size(), "airport")
                    + ". Pick one, or type its code.");
          } else {
            readDrawing();
          }
        });
  }

  /** A drawing's layers are shown even if it cannot be imported yet, so that they can get roles. */
  private void readDrawing() {
    Path source = file;
    ImportOptions options = layers.options();
    read(
        task -> Documents.layers(Input.of(source), options, task),
        found -> {
          layers.show(found);
          readAirport(options);
          if (!layers.bulk().isEmpty()) {
            map.frame(Extent.of(layers.bulk()).grown(100));
          }
        });
  }

  private void offer(List<Airport> found) {
    airports = List.of();
    airportChoice.setItems(
        found.stream()
            .filter(Airport::hasTaxiways)
            .map(airport -> airport.code() + " " + airport.name())
            .sorted()
            .limit(2000)
            .toArray(String[]::new));
    airports = found;
    airportRow.setVisible(!found.isEmpty());
    ((GridData) airportRow.getLayoutData()).exclude = found.isEmpty();
    airportRow.requestLayout();
  }

  private void pickAirport(String code) {
    airports.stream()
        .filter(airport -> airport.code().equalsIgnoreCase(code))
        .findFirst()
        .ifPresent(airport -> readAirport(ImportOptions.NONE.withAirport(airport.code())));
  }

  private void readAirport(ImportOptions options) {
    Path source = file;
    clear();
    read(
        task -> {
          Imported imported = Documents.open(Input.of(source), options, task);
          return new Drawn(
              imported, AirportMap.of(imported.scenario().layout(), imported.scenario().credit()));
        },
        this::show);
  }

  private void clear() {
    scenario = Optional.empty();
    marked = Optional.empty();
    map.setAirport(AirportMap.EMPTY);
    remarks.setRows(List.of());
  }

  private void show(Drawn drawn) {
    Imported imported = drawn.imported();
    Layout layout = imported.scenario().layout();
    scenario = Optional.of(imported.scenario());
    map.setAirport(drawn.airport());
    map.fit();
    List<Remark> lines = new ArrayList<>(imported.warnings().stream().map(Remark::of).toList());
    imported.repairs().forEach(note -> lines.add(Remark.of(note)));
    imported
        .skipped()
        .forEach(
            (what, count) -> lines.add(new Remark("Skipped", "info", what + ": " + count, "")));
    remarks.setRows(lines);
    setMessage(
        "%s: %s, %s, %s and %s.\n%s and %s are listed below; select one to see its place."
            .formatted(
                imported.scenario().name(),
                Figures.count(layout.places().runways().size(), "runway"),
                Figures.count(layout.stands().size(), "stand"),
                Figures.count(layout.edges().size(), "edge"),
                Figures.count(imported.scenario().flights().size(), "flight"),
                Figures.count(imported.repairs().size(), "repair"),
                Figures.count(imported.warnings().size(), "warning")));
    setPageComplete(true);
  }

  private void goTo(Remark remark) {
    Layout layout = scenario().layout();
    marked =
        layout
            .findNode(remark.objectId())
            .or(() -> layout.findEdge(remark.objectId()).map(edge -> layout.node(edge.from())));
    marked.ifPresentOrElse(node -> map.goTo(List.of(node.position())), map::fit);
    map.redraw();
  }
}
