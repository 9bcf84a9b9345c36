package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.io.Documents;
import org.towbar.io.Input;

class InterruptionTest {
  @TempDir Path folder;

  private final StringWriter err = new StringWriter();
  private Terminal terminal;

  @Test
  void theOptimiserShowsProgressAndHandsInItsBestPlanWhenStopped() throws IOException {
    Path scenario = folder.resolve("busy.towbar");
    Path plan = folder.resolve("plan.json");
    Run.of("generate", "--movements", 200, "--hours", 3, "--out", scenario).expect(0);
    // The user presses Ctrl-C on seeing that the optimiser has a plan.
    terminal =
        new Terminal(
            new StringWriter(),
            err,
            () -> {
              if (err.toString().contains("% Delay ")) {
                terminal.cancel();
              }
              return true;
            });

    int status =
        new Towbar(terminal)
            .run(
                List.of(
                    "solve",
                    scenario.toString(),
                    "--method",
                    "optimise",
                    "--time-limit",
                    "600",
                    "--out",
                    plan.toString()));
    assertEquals(ExitStatus.DONE, status, err::toString);
    assertTrue(
        err.toString().matches("(?s)\r\\d+% .*\rtowbar: warning: Stopped early.*"), err::toString);
    assertEquals(200, Documents.openPlan(Input.of(plan)).flights().size());
  }

  @Test
  void aRunStoppedWithNoResultWritesNothing() {
    Path report = folder.resolve("report.html");
    terminal = new Terminal(new StringWriter(), err, () -> false);
    terminal.cancel();
    assertEquals(
        ExitStatus.INTERRUPTED,
        new Towbar(terminal).run(List.of("compare", "--report", report.toString())));
    assertFalse(Files.exists(report));
  }
}
