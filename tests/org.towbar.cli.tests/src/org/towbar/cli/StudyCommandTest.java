package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void severalOptionsAreComparedKeptAndGoStale(@TempDir Path home) throws IOException {
    Scenario sample = Sample.scenario();
    Path today = home.resolve("today.towbar");
    Path quick = home.resolve("quick.towbar");
    Path slow = home.resolve("slow.towbar");
    Documents.save(sample, today);
    Documents.save(sample.withSettings(sample.settings().with(Settings.SPEED, 10.0)), quick);
    Documents.save(sample.withSettings(sample.settings().with(Settings.SPEED, 6.0)), slow);
    String text =
        Run.of(
                "study",
                today,
                "--against",
                slow,
                "--against",
                quick,
                "--replications",
                "4",
                "--keep")
            .out();
    assertTrue(text.contains("Option B (quick) is the best."), text);
    assertTrue(Run.of("kept", today).out().contains("up to date"));
    assertTrue(
        Run.of("kept", today, "--show", "options-1").out().contains("Option A (slow) is worse"));
    Documents.save(sample, slow);
    assertTrue(Run.of("kept", today).out().contains("stale: slow.towbar has changed"));
  }

  @Test
  void withNoOptionsItSaysHowSureTheSamplesDelayIs() {
    Run.of("study").expect(0, "Uncertainty study", "replications 200", "95% confidence");
  }

  @Test
  void itWritesEachFileInItsFormat() throws IOException {
    Path csv = folder.resolve("p.csv");
    Path page = folder.resolve("p.html");
    Run.of(
            "study",
            "--kind",
            "pushback",
            "--durations",
            "100,200",
            "--methods",
            "lp1",
            "--format",
            "json",
            "--out",
            csv,
            "--report",
            page)
        .expect(0, "\"towbar-study\"", "\"100,200\"");
    List<String> lines = Files.readAllLines(csv);
    assertEquals("method,pushback,durationS,totalDelayS,delayedFlights,worstDelayS", lines.get(0));
    assertEquals(5, lines.size());
    assertTrue(Files.readString(page).contains("Delay against pushback duration"));
  }

  @Test
  void optionsForSettingsApplyToBothScenarios() throws IOException {
    Path copy = folder.resolve("copy.towbar");
    Documents.save(Sample.scenario(), copy);
    Run.of("study", "--against", copy, "--replications", 5, "--speed", 5, "--seed", 9)
        .expect(0, "changes the total taxi time by 0 s", "no difference is shown");
  }

  @Test
  void aFlightWithNoRouteIsNoted() {
    Run.of("study", Run.smallScenario(), "--replications", 5).expect(1, "Flight TB4: Stand A3");
  }

  @Test
  void anOptionOfAnotherStudyIsRefused() {
    Run run = Run.of("study", "--kind", "closures", "--threshold", 5).expect(2);
    assertTrue(run.err().contains("The closures study has no option threshold"));
  }
}
