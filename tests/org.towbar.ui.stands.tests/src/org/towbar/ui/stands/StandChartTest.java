package org.towbar.ui.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.drawing.Box;
import org.towbar.model.Flight;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.model.Stay;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** The pier has two departures ten seconds apart: TB1 from A10, and TB2 from A9. */
class StandChartTest {

  @RegisterExtension final Workbench workbench = new Workbench();

  private Page show(Scenario scenario) {
    workbench.open(scenario);
    Page view = workbench.view("Stands");
    view.awaitText("2 stays");
    return view;
  }

  private List<String> stands() {
    return workbench.scenario().flights().stream().map(one -> one.origin().reference()).toList();
  }

  /** The middle of what the chart has painted for a stay or a stand of the present scenario. */
  private Point at(StandCanvas canvas, Predicate<Object> subject) {
    Scenario now = workbench.scenario();
    Ui.until("the chart to catch up", () -> canvas.rows().orElseThrow().source() == now);
    Box box =
        Ui.await(
                "a painted bar",
                () ->
                    canvas.hotspots().stream()
                        .filter(spot -> subject.test(spot.subject()))
                        .findFirst())
            .area();
    return new Point(box.x() + box.width() / 2, box.y() + box.height() / 2);
  }

  private Point bar(StandCanvas canvas, String id) {
    return at(
        canvas,
        subject ->
            subject instanceof Stay stay
                && stay.id().equals(id)
                && canvas.rows().orElseThrow().plan().stays().contains(stay));
  }

  private Point name(StandCanvas canvas, String name) {
    return at(canvas, subject -> subject instanceof Node stand && stand.name().equals(name));
  }

  private String delay() {
    workbench.awaitJobs();
    return Ui.get(() -> workbench.service(StatusLine.class).text(StatusLine.Slot.DELAY));
  }

  @Test
  void allocatesAScheduleWithoutStandsAsOneEdit() {
    Scenario pier = Airports.pier();
    List<Flight> open =
        pier.flights().stream()
            .map(one -> one.withMovement(one.type(), Place.ANY_STAND, one.destination()))
            .toList();
    Page view = show(pier.withFlights(open));
    view.awaitText("2 without a stand");
    view.click("Allocate");
    workbench.awaitJobs();
    assertEquals(Set.of("A9", "A10"), Set.copyOf(stands()));
    workbench.menu("Edit", "Undo");
    assertEquals(List.of("", ""), stands());
  }

  @Test
  void aDropSwapsTwoStaysAndTheLiveDelayFollows() {
    workbench.setLive(true);
    StandCanvas canvas = show(Airports.pier()).find(StandCanvas.class);
    String before = delay();
    Gestures.drag(canvas, bar(canvas, "TB1"), bar(canvas, "TB2"));
    assertEquals(List.of("A9", "A10"), stands());
    assertNotEquals(before, delay());
    assertEquals(
        Set.of("TB1"), Ui.get(() -> workbench.service(SharedSelection.class).get().flights()));
  }

  @Test
  void aPinnedStayIsNotMoved() {
    StandCanvas canvas = show(Airports.pier()).find(StandCanvas.class);
    Gestures.click(canvas, bar(canvas, "TB1"));
    Gestures.key(canvas, 'p');
    Gestures.drag(canvas, bar(canvas, "TB1"), bar(canvas, "TB2"));
    assertEquals(List.of("A10", "A9"), stands());
    workbench.window().awaitText("TB1 is pinned");
  }

  @Test
  void theRulesOfSeveralStandsAreEditedAtOnce() {
    StandCanvas canvas = show(Airports.pier()).find(StandCanvas.class);
    Gestures.click(canvas, name(canvas, "A9"));
    Gestures.click(canvas, name(canvas, "A10"), SWT.MOD2);
    workbench.view("Properties").type("For flights", "airline: XA");
    workbench.view("Stands").awaitText("2 broken rules");
  }

  @Test
  void readsRulesFromATable(@TempDir Path folder) throws IOException {
    Page view = show(Airports.pier());
    view.click("Rules");
    workbench.chooseFile(
        Files.writeString(folder.resolve("stands.csv"), "stand,excludes\nA9,A10\n"));
    view.awaitText("1 broken rule");
    assertTrue(workbench.scenario().operations().standRules().of("s2").excludes().contains("s1"));
  }
}
