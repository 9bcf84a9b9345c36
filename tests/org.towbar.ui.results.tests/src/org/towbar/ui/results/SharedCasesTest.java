package org.towbar.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towbar.testing.Shared;
import org.towbar.ui.results.internal.causes.Graph;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;

/** The two-aircraft cases with exact answers, as a planner reads them in the views. */
class SharedCasesTest extends ViewTestBase {
  /** Solves a case, and checks what the summary and the table say of flight 2. */
  private void explains(String file, String sentence, String... row) {
    workbench.open(Shared.path("cases/" + file));
    workbench.solve();
    select("2");
    show("Summary").awaitText(sentence);
    Grid flights = show("Flight results").table().awaitRows(2);
    assertEquals(
        List.of(row),
        cells(
            flights,
            flights.rowOf("Flight", "2"),
            "Delay, s",
            "Hold",
            "Wait",
            "Detour",
            "Main cause",
            "By"));
  }

  @Test
  void neighboursBlamesFlight1For185Seconds() {
    explains(
        "neighbours_GM.txt",
        "Held 185 s on stand A2: flight 1 was due to pass behind it.",
        "185",
        "185",
        "0",
        "0",
        "Unable to push",
        "1");
    drawingWith(show("Timeline"), "2: Hold 185 s");
    drawingWith(show("Time-distance"), "1 cost it 185 s");
    Graph.of(workbench, show("Causes")).awaitArrows("1 delayed 2 by 185 s: Unable to push");
    Grid edges = show("Heat map").table("Edge");
    assertEquals("185", edges.cell(edges.rowOf("Edge", "the lead-in of stand A2"), "Lost, s"));
  }

  @Test
  void bypassIsADetourCausedByAPushback() {
    explains(
        "bypass_GM.txt",
        "Took a detour of 20 s: flight 1 was pushing back from stand A2.",
        "20",
        "0",
        "0",
        "20",
        "Blocked by a pushback",
        "1");
    drawingWith(show("Time-distance"), "Took a detour of 20 s");
    Graph.of(workbench, show("Causes")).awaitArrows("1 delayed 2 by 20 s: Blocked by a pushback");
    Page heat = show("Heat map");
    Grid stands = heat.table("Stand");
    assertEquals("20", stands.cell(stands.rowOf("Stand", "A2"), "Caused, s"));
    assertEquals(0, heat.table("Edge").rowCount());
  }
}
