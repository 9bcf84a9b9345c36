package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.sample.Sample;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Script;
import org.towbar.ui.testing.SecondProduct;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class CrashTest {
  @TempDir Path folder;

  public static final class EditAndWait implements Script {
    @Override
    public void run(Workbench workbench) {
      assertEquals("pier.towbar", Ui.get(workbench.active()::title));
      workbench.view("Flights").table().awaitRows(2).edit(1, "Aircraft", "B77W");
      workbench.menu("File", "Open the Sample");
      workbench.view("Flights").table().awaitRows(54).edit(0, "Flight", "RESCUED");
    }
  }

  public static final class RestoreSaveAndQuit implements Script {
    @Override
    public void run(Workbench workbench) {
      Page offer = workbench.dialog("Restore unsaved work");
      offer.awaitText("pier.towbar");
      offer.click("Restore");
      Ui.until("both scenarios", () -> workbench.mapTabs().size() == 2);
      assertEquals(List.of("*pier.towbar", "*" + Sample.scenario().name()), workbench.mapTabs());
      assertEquals("RESCUED", workbench.view("Flights").table().cell(0, "Flight"));
      workbench.menu("File", "Quit");
      answer(workbench, "Save");
      answer(workbench, "Don't Save");
    }

    private static void answer(Workbench workbench, String button) {
      workbench.dialog("Unsaved changes").click(button);
    }
  }

  @Test
  void unsavedEditsSurviveAKill() throws IOException {
    Path home = folder.resolve("home");
    Path file = folder.resolve("pier.towbar");
    Scenario pier = Airports.pier();
    Documents.save(pier, file);

    try (SecondProduct killed = new SecondProduct(home, file.toString(), EditAndWait.class)) {
      killed.awaitScript();
      Ui.poll("two drafts", () -> Optional.of(drafts(home)).filter(found -> found.size() == 2));
    }
    assertEquals(pier, Documents.open(file).scenario());

    try (SecondProduct restarted = new SecondProduct(home, "", RestoreSaveAndQuit.class)) {
      restarted.awaitExit();
    }
    List<Flight> edited =
        List.of(pier.flights().get(0), pier.flights().get(1).withAircraft("B77W"));
    assertEquals(pier.withFlights(edited), Documents.open(file).scenario());
    assertEquals(List.of(), drafts(home), "An orderly end leaves nothing to offer");
  }

  private static List<String> drafts(Path home) {
    File[] sessions = home.resolve("recovery").toFile().listFiles();
    return sessions == null
        ? List.of()
        : Arrays.stream(sessions)
            .flatMap(session -> Arrays.stream(session.list()))
            .filter(name -> name.endsWith(".towbar"))
            .toList();
  }
}
