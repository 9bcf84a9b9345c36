package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.ui.editor.internal.SmallAirport.edges;
import static org.towbar.ui.editor.internal.SmallAirport.nodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.TimeSpan;
import org.towbar.model.WingspanCode;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

class EditorViewsTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage map;

  @BeforeEach
  void open() {
    map = MapPage.ofSmallAirport(workbench);
  }

  @Test
  void propertiesChangeManyEdgesAtOnceAndRefuseNonsense() {
    map.doubleClick(500, 200);
    Page properties = workbench.view("Properties");
    properties.awaitText("3 edges, 1,200 m");
    properties.type("Speed, m/s", "5");
    properties.choose("Wingspan", "C, under 36 m");
    properties.type("Closed during", "06:00-07:00");
    properties.type("Speed, m/s", "900");
    properties.awaitText("must be between 0.1 and 100");
    for (String id : List.of("t1", "t2", "t3")) {
      Edge edge = map.layout().edge(id);
      assertEquals(5, edge.speedMetresPerSecond());
      assertEquals(WingspanCode.C, edge.largestCode());
      assertEquals(List.of(new TimeSpan(21_600_000, 25_200_000, true)), edge.closures());
    }
  }

  @Test
  void aRunwayIsClosedEveryNightButNotAllDay() {
    map.click(300, 0);
    Page properties = workbench.view("Properties");
    properties.type("Closed during", "23:00-05:00");
    properties.type("Closed during", "00:00-24:00");
    properties.awaitText("Mark it as closed instead");
    assertEquals(
        List.of(new TimeSpan(82_800_000, 104_400_000, true)), map.layout().edge("rwy").closures());
  }

  @Test
  void textThatWasNotEnteredGoesToTheOldSelection() {
    Page properties = workbench.view("Properties");
    map.click(400, 300);
    properties.type("Pushback, s", "90");
    Text name = properties.field("Name", Text.class);
    Ui.act(() -> name.setText("B7"));
    map.click(1200, 0);
    properties.choose("Entry for", "09");
    assertEquals(90_000, map.layout().places().stands("B7").get(0).pushbackMs());
    assertEquals(Place.stand("B7"), workbench.scenario().flights().get(0).origin());
    assertEquals("09", map.layout().node("r2").entryFor());
  }

  @Test
  void aThresholdIsDisplacedAndAStandGetsGates() {
    Page properties = workbench.view("Properties");
    map.click(0, 0);
    properties.type("Displaced, m", "300");
    assertEquals(300, map.layout().places().runwayEnd("09").orElseThrow().displacedMetres());
    map.click(400, 300);
    properties.type("Gates", "B20, B22");
    assertEquals(List.of("B20", "B22"), map.layout().places().stands("B22").get(0).gates());
  }

  @Test
  void theOutlineFollowsTheMapAndFindsByName() {
    Page outline = workbench.view("Outline");
    Tree tree = outline.find(Tree.class);
    workbench.awaitJobs();
    map.click(800, 300);
    assertEquals("A2", Ui.get(() -> tree.getSelection()[0].getText()));
    Ui.act(
        () -> {
          tree.setSelection(tree.getSelection()[0].getParentItem().getItem(0));
          tree.notifyListeners(SWT.Selection, new Event());
        });
    assertEquals(nodes("s1"), Ui.get(map.editor().viewer()::selection));
    outline.type("Find by name", "e");
    assertEquals(edges("east"), map.selection());
    map.assertNear(1200, 100, map.viewport().centre());
  }

  @Test
  void problemsFollowEditsAndLeadToThePlace() {
    map.click(800, 250);
    map.edit(EditAction.DELETE);
    Grid problems = workbench.view("Problems").table();
    workbench.awaitJobs();
    Table table = workbench.view("Problems").find(Table.class);
    assertTrue(problems.cell(0, "Problem").contains("A2"));
    problems.select(0);
    Ui.act(() -> table.notifyListeners(SWT.DefaultSelection, new Event()));
    assertTrue(map.selection().nodes().contains("s2"));
    map.assertNear(800, 300, map.viewport().centre());
  }

  @Test
  void showsTheRouteOfAStandAndOfAFlight() {
    RoutePreview routes = map.editor().routes();
    map.click(400, 300);
    workbench.awaitJobs();
    assertEquals("Stand A1 to runway 09: 700 m, 1 min 27 s unimpeded", Ui.get(routes::caption));
    assertEquals(3, Ui.get(routes::blockedEdges), "The lead-in, and the taxiway on each side");
    workbench.solve();
    Ui.act(() -> workbench.service(SharedSelection.class).set(Selection.ofFlights(List.of("F2"))));
    workbench.awaitJobs();
    assertTrue(Ui.get(routes::caption).startsWith("F2, not delayed: 700 m"));
    assertEquals(Selection.NONE, Ui.get(map.editor().viewer()::selection));
  }

  @Test
  void aBackdropIsChosenScaledDrawnAndExported(@TempDir Path folder) throws IOException {
    Path notAnImage = Files.writeString(folder.resolve("notes.png"), "text");
    map.click("Backdrop");
    workbench.chooseFile(notAnImage);
    Page refusal = workbench.dialog("Reading notes.png failed");
    refusal.awaitText("is not a PNG");
    refusal.click("OK");

    ImageLoader red = new ImageLoader();
    red.data = new ImageData[] {new ImageData(40, 20, 8, new PaletteData(new RGB(255, 0, 0)))};
    red.save(folder.resolve("chart.png").toString(), SWT.IMAGE_PNG);
    map.click("Backdrop");
    workbench.chooseFile(folder.resolve("chart.png"));
    double first = Ui.await("the backdrop", () -> map.layout().backdrop()).metresPerPixel();
    map.click("Scale");
    map.click(200, 100);
    map.click(1000, 100);
    Page dialog = workbench.dialog("Scale Backdrop");
    Text distance = dialog.find(Text.class);
    Ui.act(() -> distance.setText("1600"));
    dialog.click("OK");
    Ui.until(
        "the new scale",
        () -> Math.abs(map.layout().backdrop().orElseThrow().metresPerPixel() / first - 2) < 0.02);

    var ground = map.pixel(600, 100);
    Ui.until(
        "the image to show",
        () -> {
          ImageData shown = map.canvas().toImage(1);
          return shown.palette.getRGB(shown.getPixel(ground.x, ground.y)).green < 120;
        });
    workbench.menu("File", "Export", "Map as SVG");
    workbench.chooseFile(folder.resolve("map.svg"));
    Ui.until("the export", () -> Files.exists(folder.resolve("map.svg")));
    assertTrue(Files.readString(folder.resolve("map.svg")).contains("data:image/png;base64"));
  }

  @Test
  void aBackdropIsAlignedAndFaded() {
    Backdrop start = new Backdrop("missing.png", new Point(100, 350), 1, 0, 1);
    Ui.act(
        () ->
            workbench
                .service(Scenarios.class)
                .active()
                .orElseThrow()
                .edit("backdrop", s -> s.withLayout(s.layout().withBackdrop(start))));
    map.click("Align");
    map.click(100, 350);
    map.click(0, 0);
    map.click(700, 350);
    map.click(1200, 0);
    Backdrop aligned = map.layout().backdrop().orElseThrow();
    map.assertNear(0, 0, aligned.topLeft());
    assertEquals(2, aligned.metresPerPixel(), 0.02);

    Scale opacity = map.find(Scale.class);
    Ui.act(
        () -> {
          opacity.setSelection(40);
          opacity.notifyListeners(SWT.Selection, new Event());
        });
    Ui.until("the fade", () -> map.layout().backdrop().orElseThrow().opacity() == 0.4);
  }
}
