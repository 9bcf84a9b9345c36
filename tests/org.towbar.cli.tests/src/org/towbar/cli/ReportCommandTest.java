package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.testing.Shared;

class ReportCommandTest {
  @TempDir Path folder;

  private Path saved(String name, Object... options) throws IOException {
    Path file = folder.resolve(name + ".json");
    Run.solve(file, options);
    return file;
  }

  @Test
  void aSavedPlanGivesTheExportsThatSolvingDid() throws IOException {
    Path plan = saved("plan", "--out", folder.resolve("first.csv"));
    Run.of(
            "report",
            plan,
            "--out",
            folder.resolve("again.csv"),
            "--out",
            folder.resolve("day.replay.html"))
        .expect(ExitStatus.DONE, "Wrote");
    assertEquals(
        Files.readString(folder.resolve("first.csv")),
        Files.readString(folder.resolve("again.csv")));
    assertTrue(Files.readString(folder.resolve("day.replay.html")).contains(": Replay</title>"));
  }

  @Test
  void optionsOfOneScenarioAreNamedAfterTheirFiles() throws IOException {
    Path report = folder.resolve("study.html");
    Run.of(
            "report",
            saved("today"),
            "--against",
            saved("slow", "--speed", 5),
            "--against",
            saved("quick", "--speed", 12),
            "--out",
            report)
        .expect(ExitStatus.DONE, "Option A (slow) adds", "Option B (quick) saves");
    assertTrue(Files.readString(report).contains("Baseline (today)"));
  }

  @Test
  void whatCannotBeMadeIsRefusedBeforeAnythingIsWritten() throws IOException {
    Path plan = saved("plan");
    Path report = folder.resolve("study.html");
    Run.of("report", plan, "--against", plan, "--out", report, "--out", folder.resolve("a.csv"))
        .expectRefusal("a.csv", "several plans");
    Run.of("report", plan, "--out", plan).expectRefusal("It is an input");
    Run.of("report", plan, "--against", Run.smallScenario(), "--out", report)
        .expectRefusal("scenario-1.towbar", "not a Towbar plan");
    Run.of("report", plan).expectRefusal("--out");
    assertFalse(Files.exists(report));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp2", "operational", "optimised"})
  void thePlansOfTheFirstReleaseGiveEveryExport(String name) throws IOException {
    Path plan = Shared.path("releases/1.0/" + name + ".plan.json");
    for (String extension : List.of("html", "replay.html", "csv", "xlsx", "svg", "png", "json")) {
      Path out = folder.resolve("out." + extension);
      Run.of("report", plan, "--out", out).expect(ExitStatus.DONE);
      assertTrue(Files.size(out) > 1000, extension);
    }
  }
}
