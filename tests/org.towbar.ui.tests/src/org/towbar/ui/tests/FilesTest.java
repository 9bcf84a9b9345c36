package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.ui.files.Saving;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;

class FilesTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;

  private Path openPier() throws IOException {
    Path file = folder.resolve("pier.towbar");
    Documents.save(Airports.pier(), file);
    workbench.open(file);
    return file;
  }

  private Scenario edit() {
    workbench.view("Flights").click("Add");
    return workbench.scenario();
  }

  private static Scenario read(Path file) throws IOException {
    return Documents.open(file).scenario();
  }

  @Test
  void theDirtyMarkFollowsEditsUndoAndSave() throws IOException {
    Path file = openPier();
    assertEquals(List.of("pier.towbar"), workbench.mapTabs());
    Scenario edited = edit();
    assertEquals(List.of("*pier.towbar"), workbench.mapTabs());
    workbench.menu("Edit", "Undo add 1 flight");
    assertEquals(List.of("pier.towbar"), workbench.mapTabs());
    workbench.menu("Edit", "Redo");
    workbench.menu("File", "Save");
    workbench.awaitJobs();
    assertEquals(List.of("pier.towbar"), workbench.mapTabs());
    assertEquals(edited, read(file));
  }

  @Test
  void aNewScenarioIsAskedForItsNameAndThenIsARecentFile() throws IOException {
    workbench.menu("File", "New");
    workbench.menu("File", "Save");
    workbench.chooseFile(folder.resolve("first"));
    Ui.until("the new name", () -> workbench.mapTabs().equals(List.of("first.towbar")));
    workbench.menu("File", "Close");
    assertEquals(List.of("Welcome"), workbench.mapTabs());
    workbench.menu("File", "Open Recent", "first.towbar");
    assertEquals(read(folder.resolve("first.towbar")), workbench.scenario());
  }

  @Test
  void closingAsksAboutUnsavedWork() throws IOException {
    Path file = openPier();
    edit();
    workbench.menu("File", "Close");
    workbench.dialog("Unsaved changes").click("Cancel");
    assertEquals(List.of("*pier.towbar"), workbench.mapTabs());
    workbench.menu("File", "Close");
    workbench.dialog("Unsaved changes").click("Don't Save");
    Ui.until("the tab to go", () -> workbench.mapTabs().equals(List.of("Welcome")));
    assertEquals(Airports.pier(), read(file));
  }

  @Test
  void theDesktopsQuitAsksAboutUnsavedWork() throws IOException {
    openPier();
    edit();
    Display display = Ui.get(Display::getCurrent);
    display.asyncExec(display::close);
    workbench.dialog("Unsaved changes").click("Cancel");
    assertEquals(List.of("*pier.towbar"), workbench.mapTabs());
  }

  @Test
  void eachOpenScenarioHasItsOwnFlightsAndHistory() throws IOException {
    Path file = openPier();
    edit();
    workbench.menu("File", "Open the Sample");
    workbench.view("Flights").table().awaitRows(54);
    assertFalse(Ui.get(workbench.active().commandStack()::canUndo));
    workbench.open(file);
    assertEquals(2, workbench.mapTabs().size(), "A file that is open is not opened twice");
    workbench.view("Flights").table().awaitRows(3);
  }

  @Test
  void aFileChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
    Path file = openPier();
    Scenario mine = edit();
    Scenario theirs = Airports.pier().withName("Peer");
    FileTime stamp = Files.getLastModifiedTime(file);
    Documents.save(theirs, file);
    Files.setLastModifiedTime(file, stamp);

    workbench.menu("File", "Save");
    workbench.dialog("File changed").click("Cancel");
    assertEquals(theirs, read(file));
    workbench.menu("File", "Save");
    workbench.dialog("File changed").click("Overwrite");
    Ui.until("the save", () -> !workbench.active().isDirty());
    assertEquals(mine, read(file));
  }

  @Test
  void aFailedSaveSaysWhyAndOffersAnotherPlace() throws IOException {
    workbench.open(Airports.pier());
    Scenario edited = edit();
    workbench.menu("File", "Save");
    workbench.chooseFile(folder.resolve("missing/pier.towbar"));
    Page refusal = workbench.dialog("Not saved");
    refusal.awaitText("There is no folder");
    assertEquals(List.of("*Pier"), workbench.mapTabs());
    refusal.click("Save As");
    workbench.chooseFile(folder.resolve("pier.towbar"));
    Ui.until("the save", () -> !workbench.active().isDirty());
    assertEquals(edited, read(folder.resolve("pier.towbar")));
  }

  @Test
  void theCloseButtonOfATabAsksToo() throws IOException {
    Path file = openPier();
    Scenario edited = edit();
    CTabFolder tabs =
        workbench
            .window()
            .find(CTabFolder.class, folder -> folder.getItem(0).getText().equals("*pier.towbar"));
    Rectangle tab = Ui.get(() -> tabs.getItem(0).getBounds());
    Gestures.click(tabs, new Point(tab.x + tab.width - 18, tab.y + tab.height / 2));
    workbench.dialog("Unsaved changes").click("Save");
    Ui.until("the scenario to close", () -> workbench.mapTabs().equals(List.of("Welcome")));
    assertEquals(edited, read(file));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesTheWorkOpenAndUnsaved() throws IOException {
    Path file = openPier();
    Scenario edited = edit();
    Files.delete(file);
    Files.createSymbolicLink(file, Path.of("/dev/full"));
    workbench.menu("File", "Save");
    Page refusal = workbench.dialog("Not saved");
    refusal.awaitText("Cannot write " + file);
    refusal.click("Cancel");
    assertEquals(List.of("*pier.towbar"), workbench.mapTabs());
    assertEquals(edited, workbench.scenario());
  }

  @Test
  void aFileFromANewerVersionIsRefusedInWords() throws IOException {
    Path file = folder.resolve("future.towbar");
    Documents.save(Airports.pier(), file);
    Files.writeString(
        file, Files.readString(file).replaceFirst("\"version\": *\\d+", "\"version\": 99"));
    workbench.open(file);
    Page refusal = workbench.dialog("Opening future.towbar failed");
    refusal.awaitText("newer");
    refusal.click("OK");
    assertEquals(List.of("Welcome"), workbench.mapTabs());
  }

  @Test
  void runsOfTwoCopiesOfAScenarioAreToldApartByTheirFiles() throws IOException {
    Path original = openPier();
    assertEquals("Pier", workbench.solve().plan().name());
    workbench.saveAs(folder.resolve("bypass.towbar"));
    workbench.open(original);
    assertEquals("pier", workbench.solve().plan().name());
    workbench.open(folder.resolve("bypass.towbar"));
    assertEquals("bypass", workbench.solve().plan().name());
  }

  @Test
  void aSavedPlanReopensAsARun() throws IOException {
    workbench.open(Airports.pier());
    Plan plan = workbench.solve().plan();
    Documents.export(plan, folder.resolve("plan.json"));
    workbench.open(folder.resolve("plan.json"));
    Run run = Ui.get(() -> workbench.service(Runs.class).current().orElseThrow());
    assertEquals(Run.Kind.REOPENED, run.kind());
    assertEquals(plan.totalDelayMs(), run.plan().totalDelayMs());
  }

  @Test
  void savesLeaveTheUiThreadAndTakeTurnsAndClosingWaitsForThem() throws IOException {
    Path file = openPier();
    Scenario edited = edit();
    OpenScenario open = workbench.active();
    Saving saving = workbench.service(Saving.class);
    assertEquals(
        List.of(false, false, true),
        Ui.get(
            () ->
                List.of(
                    saving.save(open).isDone(),
                    saving.save(open).isDone(),
                    saving.mayClose(open))));
    assertEquals(edited, read(file));
  }
}
