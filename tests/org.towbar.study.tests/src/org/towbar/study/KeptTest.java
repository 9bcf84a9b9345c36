package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towbar.io.Documents;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.sample.Sample;
import org.towbar.solver.Progress;
import org.towbar.study.kept.Kept;
import org.towbar.study.kept.Origin;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;

class KeptTest {
  @TempDir Path folder;

  private Origin saved(String name, Scenario scenario) throws IOException {
    Documents.save(scenario, folder.resolve(name));
    return new Origin(folder.resolve(name), scenario);
  }

  private List<Kept> kept() throws IOException {
    return Kept.of(
        folder.resolve("today.towbar"),
        damage -> {
          throw new AssertionError(damage);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIONS", "BOTTLENECK", "UNCERTAINTY", "CLOSURES"})
  void aStudyComesBackWhole(StudyKind kind) throws IOException {
    Scenario today = Sample.scenario().withFlights(Sample.scenario().flights().subList(0, 12));
    StudyResult result =
        new Study(
                kind,
                today,
                kind.takesAlternative() ? List.of(today) : List.of(),
                kind.isRandom() ? Map.of(Parameter.REPLICATIONS, "3") : Map.of())
            .run(Progress.NONE);
    Kept.study(result, LocalDateTime.now(), List.of(saved("today.towbar", today)));
    StudyResult back = kept().get(0).result();
    assertEquals(result.charts(), back.charts());
    for (StudyFormat format : List.of(StudyFormat.TEXT, StudyFormat.CSV, StudyFormat.JSON)) {
      assertEquals(Studies.write(format, result), Studies.write(format, back));
    }
    assertEquals(result.exhibits().plans().size(), back.exhibits().plans().size());
  }

  @Test
  void aRunGoesStaleWithItsScenarioButNotWithItsName() throws IOException {
    Scenario today = Sample.scenario();
    Kept.run(Studies.solve(today), LocalDateTime.now(), saved("today.towbar", today));
    saved("today.towbar", today.withName("Renamed"));
    assertFalse(kept().get(0).origins().get(0).isStale());
    saved("today.towbar", today.withFlights(today.flights().subList(0, 3)));
    assertTrue(kept().get(0).origins().get(0).isStale());
    assertEquals(Studies.solve(today).totalDelayMs(), kept().get(0).plan().totalDelayMs());
  }

  @Test
  void damageCostsOnlyOneAndDiscardingSparesThePlannersFiles() throws IOException {
    Origin origin = saved("today.towbar", Sample.scenario());
    Plan plan = Studies.solve(Sample.scenario());
    Path first = Kept.run(plan, LocalDateTime.now(), origin).folder();
    Path second = Kept.run(plan, LocalDateTime.now(), origin).folder();
    Files.writeString(first.resolve("kept.json"), "{\"format\": [");
    List<IOException> damage = new ArrayList<>();
    assertEquals(
        List.of(second), Kept.of(origin.file(), damage::add).stream().map(Kept::folder).toList());
    assertTrue(damage.get(0).getMessage().contains("run-1"));
    Files.writeString(first.resolve("notes.txt"), "mine");
    Kept.discard(first);
    Kept.discard(second);
    assertEquals(List.of(), kept());
    assertTrue(Files.exists(first.resolve("notes.txt")) && !Files.exists(second));
  }
}
