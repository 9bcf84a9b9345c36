package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towbar.io.Documents;
import org.towbar.model.Layout;
import org.towbar.sample.Sample;

class RefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fly                            | "fly" is not a command
          solve --sped 3                 | --sped
          solve --speed fast             | --speed: "fast" is not a number
          solve --speed NaN              | --speed:
          solve --max-edge -1            | --max-edge:
          solve --pushback-seconds -1    | --pushback-seconds: The value must be between
          --speed 0 solve                | --speed: The value must be between
          solve --runway 19R             | no --schedule is given
          compare --report table.csv     | must end in .html
          study --report table.pdf       | must end in .html
          solve --method best            | Installed are qpptw
          solve --pushback maybe         | at-stand, blocking
          solve --set colour=red         | no setting "colour"
          solve --out plan.doc           | must end in one of .json
          solve --out none/plan.json     | There is no folder
          solve --encoding runes         | not an encoding
          solve missing.towbar           | missing.towbar: There is no such file
          compare --format xml           | text, csv, json
          generate --hours 1             | --movements
          import                         | --out
          """)
  void badUsageGivesOneMessage(String line, String cause) {
    Run.of((Object[]) line.split(" ")).expectRefusal(cause);
  }

  @Test
  void badInputNamesFileAndCauseAndLeavesTheOutputAlone() throws IOException {
    String good = Files.readString(Run.smallScenario());
    Map<String, String> causes =
        Map.of(
            "",
            ": The file is empty",
            "\1\2\0\0\3\4\5\6",
            ": This is a binary file",
            "Dear planner,",
            ", line 1: This is not a scenario or a layout",
            good.substring(0, good.indexOf("Två")),
            ", line 4: The file ends too soon");
    Path out = Files.writeString(folder.resolve("plan.json"), "old");
    for (Map.Entry<String, String> bad : causes.entrySet()) {
      Path input = Files.writeString(folder.resolve("input"), bad.getKey());
      Run.of("solve", input, "--out", out).expectRefusal(input + bad.getValue());
      Run.of("import", input, "--out", out).expectRefusal(input + bad.getValue());
      assertEquals("old", Files.readString(out));
    }
  }

  @Test
  void badRowsStopTheRunUnlessTheyMayBeSkipped() throws IOException {
    Path schedule =
        Files.writeString(
            folder.resolve("a.csv"),
            "flight,type,time,stand,runway,aircraft\nX1,D,08:00,A1,09,ZZZZ\nX2,D,8:61,A1,09\nX3,D\n");
    Run.of("solve", Run.smallScenario(), "--schedule", schedule)
        .expectRefusal("a.csv, line 3: \"8:61\"", "Also bad: line 4", "--skip-bad-rows");
    Run skipping =
        Run.of("solve", Run.smallScenario(), "--schedule", schedule, "--skip-bad-rows")
            .expect(0, "1 routed");
    assertEquals(
        3,
        skipping
            .err()
            .lines()
            .filter(line -> line.contains("warning: ") && line.contains("a.csv"))
            .count(),
        skipping.err());
  }

  @Test
  void anInputIsNotOverwritten() throws IOException {
    Path schedule = Files.writeString(folder.resolve("a.csv"), "kept");
    Run.of("solve", "--schedule", schedule, "--out", schedule).expectRefusal("It is an input");
    assertEquals("kept", Files.readString(schedule));
  }

  @Test
  void aLayoutWithoutFlightsSaysHowToGetSome() throws IOException {
    Path file = folder.resolve("bare.towbar");
    Documents.save(Sample.scenario().withFlights(List.of()), file);
    Run.of("solve", file).expectRefusal("--schedule", "towbar generate");
  }

  @Test
  void formatThatFailsLeavesTheOtherOutputsAlone() throws IOException {
    Path input = folder.resolve("nowhere.towbar");
    Layout layout = Sample.scenario().layout();
    Documents.save(
        Sample.scenario()
            .withLayout(new Layout(layout.nodes(), layout.edges(), List.of(), null, null)),
        input);
    Path plan = Files.writeString(folder.resolve("plan.json"), "old");
    Run.of("solve", input, "--out", plan, "--out", folder.resolve("routes.geojson"))
        .expectRefusal("routes.geojson", "geographic origin");
    assertEquals("old", Files.readString(plan));
  }
}
