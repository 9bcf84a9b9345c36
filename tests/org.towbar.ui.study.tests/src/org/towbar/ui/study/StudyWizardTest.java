package org.towbar.ui.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.drawing.chart.Histogram;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;
import org.towbar.ui.results.chart.ChartCanvas;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;

class StudyWizardTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private Page options(String kind) {
    workbench.menu("Run", "Study");
    Page wizard = workbench.dialog("Study");
    wizard.click(kind);
    wizard.click("Next >");
    return wizard;
  }

  private Page finish(Page wizard) {
    wizard.click("Finish");
    wizard.awaitClosed();
    workbench.awaitJobs();
    return workbench.view("Studies");
  }

  private static void set(Page wizard, String label, String text) {
    Text field = wizard.field(label, Text.class);
    Ui.act(() -> field.setText(text));
  }

  @Test
  void comparesTwoScenariosAndExportsTheResult(@TempDir Path folder) throws IOException {
    Scenario sample = Sample.scenario();
    workbench.open(
        sample
            .withName("Quick tugs")
            .withSettings(sample.settings().with(Settings.PUSHBACK_MEDIUM, 90.0)));
    workbench.open(sample);
    Page wizard = options("Uncertainty");
    set(wizard, "Replications", "many");
    wizard.awaitText("\"many\" is not a number");
    assertFalse(wizard.canClick("Finish"));
    set(wizard, "Replications", "30");
    wizard.choose("Compare with", "Quick tugs");
    Page view = finish(wizard);

    view.awaitText("a real gain");
    ChartCanvas canvas = view.find(ChartCanvas.class);
    Histogram days = (Histogram) Ui.get(() -> canvas.chart().orElseThrow());
    assertEquals(30, days.counts().stream().mapToLong(Long::longValue).sum());

    Path file = folder.resolve("study.csv");
    view.click("Export...");
    workbench.chooseFile(file);
    workbench.awaitJobs();
    assertEquals(2 + sample.flights().size(), Files.readAllLines(file).size());
  }

  @Test
  void aClosureLeadsToItsEdgesAndGoesStale() {
    OpenScenario open = workbench.open(Sample.scenario());
    Page wizard = options("Taxiway closures");
    wizard.choose("Close each", "taxiway");
    Page view = finish(wizard);
    CTabFolder tabs = view.find(CTabFolder.class);
    Ui.act(() -> tabs.setSelection(1));
    Grid table = view.table("Taxiway");
    table.select(table.rowOf("Taxiway", "ZS"));
    Set<String> edges = Ui.get(() -> workbench.service(SharedSelection.class).get().edges());
    assertEquals(
        Set.of("ZS"),
        edges.stream()
            .map(id -> Sample.scenario().layout().edge(id).name())
            .collect(Collectors.toSet()));

    Ui.act(() -> open.edit("drop a flight", s -> s.withFlights(s.flights().subList(1, 54))));
    view.awaitText("Stale");
  }

  @Test
  void anOptionIsCopiedComparedKeptAndFoundAgain(@TempDir Path folder) throws IOException {
    OpenScenario today = workbench.open(Sample.scenario());
    workbench.saveAs(folder.resolve("today.towbar"));
    workbench.solve();
    workbench.view("Summary").follow("What would relieving it save?");
    workbench.awaitJobs();
    workbench.view("Studies").awaitText("would save at most");
    workbench.view("Runs").click("Keep this run beside its scenario");
    workbench.awaitJobs();

    workbench.menu("File", "Copy as Option");
    Page naming = workbench.dialog("Copy as Option");
    Text name = naming.find(Text.class);
    Ui.act(() -> name.setText("Quick tugs"));
    naming.click("OK");
    naming.awaitClosed();
    OpenScenario option = workbench.active();
    assertEquals(Optional.of(today), option.baseline());
    Ui.act(
        () ->
            option.edit(
                "tugs", s -> s.withSettings(s.settings().with(Settings.PUSHBACK_MEDIUM, 90.0))));
    workbench.saveAs(folder.resolve("tugs.towbar"));
    workbench.menu("Run", "Compare Options");
    Page wizard = workbench.dialog("Compare Options");
    set(wizard, "Replications", "5");
    Page view = finish(wizard);
    view.awaitText("Option A (Quick tugs) is better than the baseline");
    view.click("Replay...");
    workbench.chooseFile(folder.resolve("both.replay.html"));
    view.click("Keep");
    workbench.awaitJobs();
    assertTrue(Files.readString(folder.resolve("both.replay.html")).contains("<script"));

    Scenarios scenarios = workbench.service(Scenarios.class);
    Runs runs = workbench.service(Runs.class);
    Ui.act(
        () -> {
          scenarios.all().forEach(scenarios::close);
          runs.remove(runs.all());
        });
    Files.delete(folder.resolve("tugs.towbar"));
    workbench.open(folder.resolve("today.towbar"));
    workbench.awaitJobs();
    workbench.view("Studies").awaitText("Stale: tugs.towbar has changed since.");
    assertEquals(
        List.of(false),
        Ui.get(
            () ->
                runs.all().stream()
                    .filter(run -> run.kind() == Run.Kind.KEPT)
                    .map(Run::isStale)
                    .toList()));
  }

  @Test
  void measuresTheCapacityOfAnAirportWithNoFlights() {
    workbench.open(Sample.scenario().withFlights(List.of()));
    Page wizard = options("Runway capacity");
    set(wizard, "Departure runways", "18");
    wizard.awaitText("There is no runway 18");
    set(wizard, "Departure runways", "01L");
    set(wizard, "Hours measured", "1");
    Page view = finish(wizard);
    view.awaitText("01L out: ");
    ChartCanvas canvas = view.find(ChartCanvas.class);
    assertEquals("Capacity envelope", Ui.get(() -> canvas.chart().orElseThrow()).title());
  }

  @Test
  void aLongStudyCanBeCancelled() {
    workbench.open(Sample.scenario());
    Page wizard = options("Uncertainty");
    set(wizard, "Replications", "1000000");
    wizard.click("Finish");
    wizard.awaitClosed();
    workbench.window().click("Cancel");
    workbench.awaitJobs();
    workbench.window().awaitText("was cancelled");
  }
}
