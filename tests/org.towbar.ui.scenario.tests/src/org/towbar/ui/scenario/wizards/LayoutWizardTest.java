package org.towbar.ui.scenario.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.model.RuleSet;
import org.towbar.model.Settings;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class LayoutWizardTest {
  /** A runway, a taxiway up to an apron, and one stand that lies loose beside it. */
  private static final String AIRPORT =
      """
      1 10 0 0 %s %s
      100 45 1 0 0.25 0 0 0 09 50.0000 8.0000 0 0 0 0 0 0 27 50.0000 8.0300 0 0 0 0 0 0
      1200
      1201 50.0000 8.0000 both 0 a
      1201 50.0000 8.0300 both 1 b
      1201 50.0020 8.0000 both 2 c
      1201 50.0020 8.0300 both 3 d
      1202 0 1 twoway runway 09/27
      1202 0 2 twoway taxiway_E A
      1202 2 3 twoway taxiway_E B
      1202 3 1 twoway taxiway_E C
      1300 50.0025 8.0100 0 gate jets 7
      """;

  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;

  private Path write(String... airports) throws IOException {
    return Files.writeString(
        folder.resolve("apt.dat"), "I\n1100\n" + String.join("\n", airports) + "99\n");
  }

  @Test
  void previewsTheAirportWithItsRepairs() throws IOException {
    workbench.menu("File", "Import", "Airport Layout");
    Page wizard = workbench.dialog("Import Airport");
    assertFalse(wizard.canClick("Finish"));
    wizard.click("Browse");
    workbench.chooseFile(write(AIRPORT.formatted("XAAA", "Alpha")));
    wizard.awaitText("1 runway, 1 stand");
    assertTrue(wizard.table().column("Kind").contains("Repair"));
    wizard.click("Finish");
    assertEquals("7", workbench.scenario().layout().stands().get(0).name());
    assertEquals(RuleSet.OPERATIONAL, workbench.scenario().settings().get(Settings.RULES));
    assertEquals(
        Optional.empty(), Ui.get(workbench.active()::file), "Save must not overwrite the import");
  }

  @Test
  void openingAFileOfSeveralAirportsAsksWhich() throws IOException {
    workbench.open(write(AIRPORT.formatted("XAAA", "Alpha"), AIRPORT.formatted("XBBB", "Bravo")));
    Page wizard = workbench.dialog("Import Airport");
    wizard.awaitText("2 airports");
    wizard.choose("Airport", "XBBB Bravo");
    wizard.click("Finish");
    assertTrue(workbench.scenario().name().contains("Bravo"));
  }

  @Test
  void aDrawingsLayersGetTheirRolesAndItIsExportedAgain() throws IOException {
    String line = "0 LINE 8 %s 10 %d 20 %d 11 %d 21 %d ";
    String entities =
        line.formatted("RWY", 0, 0, 2000, 0)
            + line.formatted("L17", 0, 0, 0, 400)
            + line.formatted("STANDS", 0, 300, 80, 300);
    workbench.open(
        Files.writeString(
            folder.resolve("plan.dxf"),
            ("0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF").replace(' ', '\n')));
    Page wizard = workbench.dialog("Import Airport");
    wizard.awaitText("no taxi network");
    assertFalse(wizard.canClick("Finish"));
    Grid layers = wizard.table("Layer");
    layers.select(layers.rowOf("Layer", "L17"));
    wizard.choose("Role", "Taxiway");
    wizard.awaitText("1 runway, 1 stand");
    wizard.click("Finish");
    Path file = folder.resolve("layout.gpkg");
    workbench.menu("File", "Export", "Layout for GIS");
    workbench.chooseFile(file);
    workbench.awaitJobs();
    assertEquals(workbench.scenario().layout(), Documents.open(file).scenario().layout());
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    workbench.menu("File", "Import", "Airport Layout");
    Page wizard = workbench.dialog("Import Airport");
    wizard.type("File", Files.createFile(folder.resolve("nothing.osm")).toString());
    wizard.awaitText("The file is empty");
    assertFalse(wizard.canClick("Finish"));
    wizard.click("Cancel");
  }
}
