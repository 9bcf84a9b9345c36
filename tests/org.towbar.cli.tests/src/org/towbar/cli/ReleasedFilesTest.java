package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.Documents;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.testing.Shared;

/**
 * What the releases wrote opens whole, and scripts find every column and field that they had. The
 * acceptance tests hold their API and their plug-ins.
 */
class ReleasedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1.0/sample.towbar", "1.0/operational.towbar", "1.1/day.towbar"})
  void aScenarioKeepsEveryValueAndSolves(String name) throws IOException {
    Imported opened = Documents.open(released(name));
    assertEquals(List.of(), opened.repairs());
    Path saved = folder.resolve(released(name).getFileName().toString());
    Documents.save(opened.scenario(), saved);
    assertKeepsValues(released(name), Files.readString(saved));
    assertEquals(
        opened.scenario().flights().size(),
        Run.solve(folder.resolve("plan.json"), released(name)).flights().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.0/lp2.plan.json",
        "1.0/operational.plan.json",
        "1.0/optimised.plan.json",
        "1.1/day.plan.json"
      })
  void aPlanPassesTheVerifierAndKeepsEveryValue(String name) throws IOException {
    Path saved = folder.resolve(released(name).getFileName().toString());
    Documents.export(Documents.openPlan(Input.of(released(name))), saved);
    assertKeepsValues(released(name), Files.readString(saved));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0/lp2.plan", "1.1/day.plan"})
  void theCsvKeepsItsColumnsInTheirPlaces(String plan) throws IOException {
    Path table = folder.resolve("plan.csv");
    Documents.export(Documents.openPlan(Input.of(released(plan + ".json"))), table);
    List<String> old = Files.readAllLines(released(plan + ".csv"));
    List<String> now = Files.readAllLines(table);
    assertEquals(old.size(), now.size());
    assertTrue((now.get(0) + ",").startsWith(old.get(0) + ","), now.get(0));
    // The columns after the times hold estimates and explanations, which may improve.
    int times = List.of(old.get(0).split(",")).indexOf("cause");
    for (int row = 1; row < old.size(); row++) {
      assertEquals(
          List.of(old.get(row).split(",", -1)).subList(0, times),
          List.of(now.get(row).split(",", -1)).subList(0, times));
    }
  }

  @Test
  void theComparisonKeepsItsFieldsAndItsTimes() throws IOException {
    Map<String, String> now =
        values(
            Run.of("compare", released("1.0/sample.towbar"), "--format", "json")
                .expect(ExitStatus.DONE)
                .out());
    values(Files.readString(released("1.0/compare.json")))
        .forEach(
            (path, value) -> {
              assertTrue(now.containsKey(path), path);
              if (path.endsWith("Ms")) {
                assertEquals(value, now.get(path), path);
              }
            });
  }

  private static Path released(String name) {
    return Shared.path("releases/" + name);
  }

  private static void assertKeepsValues(Path old, String written) throws IOException {
    Map<String, String> before = values(Files.readString(old));
    Map<String, String> now = values(written);
    before.remove("/version");
    assertFalse(before.isEmpty());
    before.forEach((path, value) -> assertEquals(value, now.get(path), path));
  }

  /** Each number, text and flag in a document, by its JSON pointer. */
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }
}
