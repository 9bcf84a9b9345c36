package org.towbar.ui.scenario.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Workbench;

class CalibrationWizardTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;

  /** Departures that each take 9 minutes, and leave 7 minutes after their schedule. */
  private Page fitOf(int departures) throws IOException {
    List<String> lines = new ArrayList<>(List.of("flight,type,stand,runway,SOBT,AOBT,ATOT"));
    for (int i = 0; i < departures; i++) {
      String hour = "2026-06-0%d %02d:".formatted(1 + i / 20, i % 20);
      lines.add("D" + i + ",departure,A9,09," + hour + "00," + hour + "07," + hour + "16");
    }
    workbench.open(Airports.pier());
    workbench.menu("Run", "Calibrate");
    Page wizard = workbench.dialog("Calibrate");
    wizard.type("File", Files.write(folder.resolve("records.csv"), lines).toString());
    wizard.click("Next >");
    return wizard;
  }

  @Test
  void appliesTheFitAsOneEditAndKeepsTheFlights() throws IOException {
    Page wizard = fitOf(80);
    wizard.awaitText("tested on 1 day");
    assertEquals("100%", wizard.table("Predicted by").cell(0, "Within 2 min"));
    wizard.click("Finish");
    assertTrue(workbench.scenario().settings().get(Settings.PUSHBACK_MEDIUM) > 200);
    assertFalse(workbench.scenario().settings().follows(Rule.STAND_HOLDING));
    assertEquals(Airports.pier().flights(), workbench.scenario().flights());
    workbench.menu("Edit", "Undo calibration");
    assertEquals(Airports.pier(), workbench.scenario());
  }

  @Test
  void testsOnOtherDaysAndCanLeaveOutTheReplayRules() throws IOException {
    Page wizard = fitOf(80);
    wizard.choose("Test the fit on", "the days from 2026-06-03");
    wizard.awaitText("tested on 2 days");
    wizard.click("Also apply the rules that replay recorded times");
    wizard.click("Finish");
    assertTrue(workbench.scenario().settings().follows(Rule.STAND_HOLDING));
  }

  @Test
  void tooFewRecordsCannotBeApplied() throws IOException {
    Page wizard = fitOf(5);
    wizard.awaitText("too little data");
    assertFalse(wizard.canClick("Finish"));
    wizard.click("Cancel");
  }
}
