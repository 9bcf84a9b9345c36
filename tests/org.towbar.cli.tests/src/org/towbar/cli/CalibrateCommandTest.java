package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.sample.Sample;

class CalibrateCommandTest {
  @TempDir Path folder;

  /**
   * Four days of departures that each take 12 minutes, and leave 7 minutes after their schedule.
   */
  private Path records() throws IOException {
    List<String> lines = new ArrayList<>(List.of("flight,type,stand,runway,SOBT,AOBT,ATOT"));
    for (int i = 0; i < 80; i++) {
      String hour = "2026-06-0%d %02d:".formatted(1 + i / 20, i % 20);
      lines.add("D" + i + ",departure,40,01L," + hour + "00," + hour + "07," + hour + "19");
    }
    return Files.write(folder.resolve("records.csv"), lines);
  }

  @Test
  void writesAScenarioThatReproducesTheRecordsAndAReport() throws IOException {
    Path fitted = folder.resolve("fitted.towbar");
    Path page = folder.resolve("fit.html");
    Run.of(
            "calibrate",
            "--schedule",
            records(),
            "--test-from",
            "2026-06-04",
            "--out",
            fitted,
            "--report",
            page)
        .expect(
            ExitStatus.DONE,
            "tested on 1 day (2026-06-04)",
            "recorded at 720 s",
            "speeds are not fitted");
    assertTrue(Files.readString(page).contains("Taxi-out by distance"));
    assertEquals(Sample.scenario().flights(), Documents.open(fitted).scenario().flights());

    Path plan = folder.resolve("plan.json");
    Path study = folder.resolve("study.html");
    Run.of(
            "solve",
            fitted,
            "--schedule",
            records(),
            "--times",
            "actual",
            "--out",
            plan,
            "--out",
            study)
        .expect(ExitStatus.DONE);
    assertEquals(720_000, Documents.openPlan(Input.of(plan)).flights().get(0).totalMs(), 3000);
    assertTrue(Files.readString(study).contains("The plan against recorded taxi times"));
  }

  @Test
  void refusesBadOptionsAndSchedulesWithoutRecords() throws IOException {
    Run.of("calibrate").expectRefusal("AOBT with ATOT");
    Run.of("calibrate", "--test-from", "15/02").expectRefusal("--test-from", "2026-06-01");
    Run.of("calibrate", "--schedule", records(), "--out", folder.resolve("x.csv"))
        .expectRefusal(".towbar");
    Run.of("calibrate", "--schedule", records(), "--test-from", "2027-01-01")
        .expectRefusal("no day to test", "2026-06-01 to 2026-06-04");
  }
}
