package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;

class ExportTest extends ViewTestBase {
  @TempDir Path folder;

  private String export(String item, String name) throws IOException {
    workbench.menu("File", "Export", item);
    workbench.chooseFile(folder.resolve(name));
    workbench.awaitJobs();
    return Files.readString(folder.resolve(name));
  }

  @Test
  void writesTheComparisonReport() throws IOException {
    workbench.open(Apron.twoDepartures());
    workbench.compare();
    assertTrue(export("Comparison report", "report.html").contains("Held 205 s on stand S2"));
  }

  @Test
  void everyItemWritesItsFileAndSaysSo() throws IOException {
    solve(Apron.twoDepartures());
    Map<String, String> files =
        Map.of(
            "Flights",
            "flights.csv",
            "Study report",
            "plan.html",
            "Heat map (PNG",
            "heat.png",
            "Heat map (SVG",
            "heat.svg",
            "Excel",
            "plan.xlsx",
            "Map as PNG",
            "map.png",
            "Map as SVG",
            "map.svg");
    for (Map.Entry<String, String> item : files.entrySet()) {
      Path file = folder.resolve(item.getValue());
      workbench.menu("File", "Export", item.getKey());
      workbench.chooseFile(file);
      workbench.window().awaitText("Wrote " + file);
      assertTrue(Files.size(file) > 100, item.getKey());
    }
  }

  @Test
  void aSavedPlanReopensInTheViews() throws IOException {
    solve(Apron.twoDepartures());
    export("Towbar plan", "plan.json");
    Runs runs = workbench.service(Runs.class);
    Ui.act(() -> runs.remove(runs.all()));
    workbench.open(folder.resolve("plan.json"));
    select("SECOND");
    show("Runs").table().rowOf("Run", "File: qpptw, blocking");
    show("Summary").awaitText("Held 205 s on stand S2: FIRST was due to pass behind it.");
    show("Replay").awaitText("SECOND: Held 205 s");
  }

  @Test
  void aPlugInThatFailsHalfWayLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.half"), "old");
    var registration =
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .registerService(Exporter.class, new HalfWay(), null);
    try {
      solve(Apron.twoDepartures());
      workbench.menu("File", "Export", "Half a plan");
      workbench.chooseFile(file);
      workbench.dialog("Half a plan").click("Replace");
      Page error = workbench.dialog("Writing plan.half failed");
      error.awaitText("out of ink");
      error.click("OK");
    } finally {
      registration.unregister();
    }
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"plan.half"}, folder.toFile().list());
  }

  @Test
  void savesTheHeatMapAsAPicture() {
    Run run = solve(Apron.twoDepartures());
    Page view = show("Heat map");
    MapCanvas map = mapOf(view, run);
    view.click("Save as a picture");
    workbench.chooseFile(folder.resolve("heat"));
    workbench.awaitJobs();
    assertEquals(
        Ui.get(map::viewport).width(), new ImageData(folder.resolve("heat.png").toString()).width);
  }

  private static final class HalfWay implements Exporter {
    @Override
    public String label() {
      return "Half a plan";
    }

    @Override
    public String extension() {
      return "half";
    }

    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
      out.write(new byte[200_000]);
      throw new IOException("out of ink");
    }
  }

  @Test
  void twoRunsAreHandedOverTogether(@TempDir Path out) throws IOException {
    solve(Apron.with(Apron.departure("A", "S1", 0), Apron.departure("B", "S2", 30)));
    solve(Apron.with(Apron.departure("A", "S1", 0), Apron.departure("B", "S2", 3000)));
    for (String form : List.of("study report", "replay")) {
      workbench.menu("File", "Export", "Two runs: " + form);
      workbench.chooseFile(out.resolve(form + ".html"));
      workbench.awaitJobs();
    }
    assertTrue(Files.readString(out.resolve("study report.html")).contains("Option A saves"));
    assertTrue(Files.readString(out.resolve("replay.html")).contains(": Replay</title>"));
  }
}
