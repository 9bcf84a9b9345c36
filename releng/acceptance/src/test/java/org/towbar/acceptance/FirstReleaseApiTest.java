package org.towbar.acceptance;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.testing.Checkout;
import org.towbar.testing.Shared;

/** A program that was written against release 1.0 works with the packaged product. */
@EnabledOnOs(OS.LINUX)
class FirstReleaseApiTest {
  private static final String JAR = "com.example.groundnet-1.0.0.jar";

  private static Installed towbar;

  @BeforeAll
  static void install(@TempDir Path scratch) throws Exception {
    towbar = Installed.in(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1.1"})
  void everyLineOfItsApiIsThere(String release) throws Exception {
    Outcome.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            Checkout.root().resolve("releng/api/ApiBaseline.java").toString(),
            "keeps",
            towbar.folder().resolve("plugins").toString(),
            Shared.path("releases/" + release + "/api.txt").toString())
        .succeeds();
  }

  @Test
  void itsCompiledPluginLoadsImportsAndSolves() throws Exception {
    Files.copy(Path.of(released(JAR)), towbar.pluginFolder().resolve(JAR));
    towbar.run("plugins").succeeds("com.example.groundnet", "Importer, ResultView, Solver");
    towbar
        .run(
            "solve",
            released("small.groundnet.xml"),
            "--schedule",
            released("small.schedule.csv"),
            "--method",
            "arrivals-first",
            "--out",
            "plan.json")
        .succeeds("arrivals-first");
    Shared.checkPlan(towbar.home().resolve("plan.json"), true);
    towbar.run("solve", released("operational.towbar"), "--method", "arrivals-first").succeeds();
  }

  private static String released(String name) {
    return Shared.path("releases/1.0/" + name).toString();
  }
}
