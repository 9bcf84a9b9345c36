package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.FlightType;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.testing.Shared;

class AllocateCommandTest {

  @TempDir Path folder;

  private Path schedule() throws IOException {
    return Files.writeString(
        folder.resolve("day.csv"),
        """
        flight,type,SIBT,SOBT,aircraft,runway
        XA1,A,08:00,,A320,01L
        XA2,D,,09:00,A320,01L
        """);
  }

  @Test
  void writesTheStaysTheScenarioAndAReport() throws IOException {
    Path stands = Files.writeString(folder.resolve("stands.csv"), "stand,airline\n40,XA?\n");
    Path stays = folder.resolve("stays.csv");
    Path saved = folder.resolve("day.towbar");
    Path page = folder.resolve("stands.html");
    Run.of(
            "allocate",
            "--schedule",
            schedule(),
            "--stands",
            stands,
            "--out",
            stays,
            "--out",
            saved,
            "--out",
            page)
        .expect(ExitStatus.DONE, "Placed 1 of 1 stay", "of which 1 guessed");
    assertEquals(
        List.of("arrival,departure,stand,from,until", "XA1,XA2,40,08:00:00,09:00:00"),
        Files.readAllLines(stays));
    assertTrue(Files.readString(page).contains("XA1/XA2"));
    Run.of("allocate", saved).expect(ExitStatus.DONE, "Every stay has a stand already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "study"})
  void otherCommandsAllocateByThemselvesAndSaySo(String command) throws IOException {
    Run run = Run.of(command, "--schedule", schedule()).expect(ExitStatus.DONE);
    assertTrue(run.err().contains("stands were allocated. Placed 1 of 1 stay"), run::err);
  }

  @Test
  void theFullDaySampleGetsAPlanThatBreaksNoStandRule() throws IOException {
    Plan plan = Run.solve(folder.resolve("day.json"), "--sample", "day");
    assertEquals(
        List.of(),
        plan.warnings().stream().filter(one -> one.code().startsWith("stand-")).toList());
    assertEquals(516, plan.flights().stream().filter(one -> one.type() != FlightType.TOW).count());
    assertTrue(plan.flights().size() > 516, "Nothing is towed");
    assertEquals(
        Set.of("", "01R", "01L", "26", "19R"),
        plan.flights().stream().map(PlannedFlight::runwayEnd).collect(Collectors.toSet()));
  }

  @Test
  void aPlanThatHidesABrokenStandRuleIsRefused() throws IOException {
    Path schedule =
        Files.writeString(
            folder.resolve("given.csv"), "flight,type,time,stand,runway\nXB2,D,09:00,40,01L\n");
    Path stands = Files.writeString(folder.resolve("stands.csv"), "stand,airline\n40,XA\n");
    Path file = folder.resolve("plan.json");
    Plan plan = Run.solve(file, "--schedule", schedule, "--stands", stands);
    assertEquals("Stand 40 is for airline XA, but XB2 has XB", plan.warnings().get(0).message());
    Files.writeString(file, Files.readString(file).replace("stand-rule", "other"));
    Run.of("report", file, "--out", folder.resolve("plan.html"))
        .expectRefusal("breaks a stand rule");
  }

  @Test
  void aDayWithoutStandsAtGatwickGoesToAPlanInOneCommand() throws IOException {
    Path day = folder.resolve("day.towbar");
    Run.of(
            "generate",
            Shared.path("data/osm/EGKK.geojson"),
            "--movements",
            300,
            "--hours",
            6,
            "--no-stands",
            "--out",
            day)
        .expect(ExitStatus.DONE);
    Path file = folder.resolve("plan.json");
    Plan plan =
        Run.solve(
            file,
            day,
            "--stands",
            Shared.path("data/gates/EGKK-stands.csv"),
            "--rules",
            "operational");
    assertEquals(
        List.of(),
        plan.warnings().stream().filter(one -> one.code().startsWith("stand-")).toList());
    Shared.checkOperations(file);
  }

  @Test
  void refusesBadOptionsBeforeAnyWork() {
    Run.of("allocate", "--buffer", "-5").expectRefusal("--buffer", "minutes");
    Run.of("allocate", "--out", folder.resolve("x.png"))
        .expectRefusal(".towbar, .csv, .xlsx, .html");
  }

  @Test
  void placesTheProvedOptimumOfTheContestCase() {
    Run.of(
            "allocate",
            Shared.path("data/gates/layout.towbar"),
            "--schedule",
            Shared.path("data/gates/turns.csv"),
            "--stands",
            Shared.path("data/gates/stands.csv"),
            "--runway",
            "09",
            "--buffer",
            45,
            "--no-tows")
        .expect(ExitStatus.FAULTS, "Placed 256 of 303 stays, which is optimal");
  }
}
