package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.testing.Checkout;
import org.towbar.testing.Shared;

/** The example is built outside the checkout, against the p2 archive alone, and dropped in. */
@EnabledOnOs(OS.LINUX)
class ExamplePluginTest {
  private static final String JAR = "com.example.groundnet-1.0.0.jar";
  private static final Path SMALL = Checkout.root().resolve("releng/example/small.groundnet.xml");

  private static Installed towbar;

  @BeforeAll
  static void buildAndDropIn(@TempDir Path scratch) throws Exception {
    Path project = scratch.resolve("example");
    Outcome.of("cp", "-R", SMALL.getParent().toString(), project.toString()).succeeds();
    var maven =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "-B",
            "--no-transfer-progress",
            "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
            "-Dtowbar.p2=" + Installed.dist("p2").toUri().getRawPath(),
            "clean",
            "package");
    Outcome.of(maven.directory(project.toFile())).succeeds();

    towbar = Installed.in(scratch);
    towbar.run("check", SMALL.toString()).fails("small.groundnet.xml");
    Files.copy(project.resolve("target").resolve(JAR), towbar.pluginFolder().resolve(JAR));
  }

  @Test
  void isListedWithWhatItProvides() throws Exception {
    towbar.run("plugins").succeeds("com.example.groundnet", "Importer, ResultView, Solver");
  }

  @Test
  void importsAGroundnet() throws Exception {
    JsonNode check =
        json(towbar.run("check", SMALL.toString(), "--format", "json").succeeds().out());
    assertEquals(3, check.get("standsRoutable").asInt());
    assertEquals(json("[\"09\", \"27\"]"), check.get("runways"));
  }

  @Test
  void explainsAFaultyGroundnet() throws Exception {
    Files.writeString(
        towbar.home().resolve("bad.xml"), Files.readString(SMALL).replace("W01 00.600", "west"));
    towbar.run("check", "bad.xml").fails("bad.xml, line 6", "\"west\" is not a position");
  }

  @Test
  void routesArrivalsFirst() throws Exception {
    String schedule = SMALL.resolveSibling("small.schedule.csv").toString();
    towbar
        .run("import", SMALL.toString(), "--schedule", schedule, "--out", "day.towbar")
        .succeeds();
    assertEquals(0, arrivalDelayMs(solveWithLessDelayForArrivals(3)));
  }

  @Test
  void itsSettingIsListedCheckedSavedAndObeyed() throws Exception {
    towbar.run("settings").succeeds("Arrivals first", "arrivals-first.lead=86400");
    towbar
        .run("solve", "--set", "arrivals-first.lead=soon")
        .fails("arrivals-first.lead", "not a number");
    String schedule = SMALL.resolveSibling("small.schedule.csv").toString();
    towbar
        .run(
            "import",
            SMALL.toString(),
            "--schedule",
            schedule,
            "--set",
            "arrivals-first.lead=0",
            "--out",
            "even.towbar")
        .succeeds();
    towbar
        .run("solve", "even.towbar", "--method", "arrivals-first", "--out", "even.json")
        .succeeds();
    assertTrue(arrivalDelayMs(towbar.home().resolve("even.json")) > 0);
  }

  @Test
  void importsAndSolvesZurich() throws Exception {
    Path zurich = Shared.path("data/groundnet/LSZH.groundnet.xml");
    JsonNode check = json(towbar.run("check", zurich.toString(), "--format", "json").out());
    assertEquals(158, check.get("stands").asInt());
    assertEquals("[10,28,14,32,16,34]", check.get("runways").toString().replace("\"", ""));
    towbar.run("import", zurich.toString(), "--out", "zurich.towbar").succeeds();
    towbar
        .run("generate", "zurich.towbar", "--movements=60", "--hours=1", "--out=day.towbar")
        .succeeds();
    Shared.checkPlan(solveWithLessDelayForArrivals(60), true);
  }

  @Test
  void theWorkbenchOpensAGroundnet() throws Exception {
    towbar.opensWindow("small.groundnet.xml", "workbench", SMALL.toString());
  }

  private static Path solveWithLessDelayForArrivals(int movements) throws Exception {
    towbar.run("solve", "day.towbar", "--out", "plain.json").succeeds();
    towbar
        .run("solve", "day.towbar", "--method", "arrivals-first", "--out", "plan.json")
        .succeeds();
    Path plan = towbar.home().resolve("plan.json");
    assertEquals(movements, json(Files.readString(plan)).get("flights").size());
    assertTrue(arrivalDelayMs(plan) < arrivalDelayMs(towbar.home().resolve("plain.json")));
    return plan;
  }

  private static long arrivalDelayMs(Path plan) throws Exception {
    long total = 0;
    for (JsonNode flight : json(Files.readString(plan)).get("flights")) {
      total += flight.get("type").asText().equals("arrival") ? flight.get("delayMs").asLong() : 0;
    }
    return total;
  }

  private static JsonNode json(String text) throws Exception {
    return new ObjectMapper().readTree(text);
  }
}
