package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  /** The only taxiway meets the runway at its eastern end. */
  private static final String FIELD =
      """
      %SECTION%1%;Nodes;
      %FIELDS%;node_id;x;y;name;specification;
      ;1;2000;200;A1;gate;
      ;2;1500;200;;intermediate;
      ;3;0;0;09/27;runway;
      ;4;1500;0;09/27;runway;
      ;5;2000;0;09/27;runway;
      %SECTION%1%;Edges;
      %FIELDS%;edge_id;start_node;end_node;specification;name;
      ;1;1;2;gate;;
      ;2;2;4;taxiway;A;
      ;3;3;4;runway;09/27;
      ;4;4;5;runway;09/27;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "study"})
  void whatConcernsTheWholePlanIsShown(String command) throws IOException {
    Path field = Files.writeString(folder.resolve("field.txt"), FIELD);
    Path schedule =
        Files.writeString(
            folder.resolve("day.csv"), "flight,type,time,stand,runway\nX1,D,08:00,A1,09\n");
    Run run =
        Run.of(command, field, "--schedule", schedule, "--airport", "ESSA")
            .expect(0, "enters runway 09 with only 500 m");
    assertTrue(run.err().contains("the choice of ESSA is unused"), run.err());
  }

  @Test
  void airportThatCannotBeChosenIsReported() {
    Run run = Run.of("--airport", "EGCC", "check").expect(0);
    assertTrue(run.err().contains("--airport EGCC is unused"), run.err());
  }

  @Test
  void comparisonSaysWhichPlansHaveWarningsOnFlights() throws IOException {
    Path field = Files.writeString(folder.resolve("field.txt"), FIELD);
    Path schedule =
        Files.writeString(
            folder.resolve("day.csv"),
            "flight,type,time,stand,runway\nX1,A,08:00,A1,09\nX2,A,08:10,A1,09\n");
    Run.of("compare", field, "--schedule", schedule, "--rules", "operational")
        .expect(0, "qpptw blocking has 1 warning on flights: Flight X2 reaches stand A1");
  }
}
