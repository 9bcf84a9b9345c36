package org.towbar.ui.editor.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.io.Documents;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;
import org.towbar.study.traffic.TrafficGenerator;
import org.towbar.study.traffic.TrafficRequest;
import org.towbar.testing.Shared;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.SharedSelection;

/**
 * Times the editor on Paris CDG in the running product. It is no test: releng/ui-benchmark runs it.
 */
class EditorBenchmark {
  private static final int FRAMES = 100;
  private static final int MOVEMENTS = 1400;
  private static final int EDITS = 10;

  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage page;
  private MapCanvas map;

  @Test
  void run() throws Exception {
    Scenario bare = Documents.open(Shared.path("data/osm/LFPG.overpass.json")).scenario();
    Scenario cdg =
        TrafficGenerator.generate(bare, TrafficRequest.of(MOVEMENTS, 18, 0.5, 1), Progress.NONE);
    Lap loaded = Lap.now();
    workbench.open(cdg);
    page = new MapPage(workbench);
    map = page.canvas();
    Ui.get(() -> frame(() -> {}));
    Lap drawn = loaded.elapsed();
    workbench.awaitJobs();
    print(
        "Paris CDG: %,d nodes, %,d edges, %,d flights, on a map of %d x %d pixels",
        cdg.layout().nodes().size(),
        cdg.layout().edges().size(),
        cdg.flights().size(),
        page.viewport().width(),
        page.viewport().height());
    print(
        "%-54s %8s %8s %8s",
        "In ms; frames are the median of " + FRAMES, "wall", "UI CPU", "target");
    report("From loaded to drawn", drawn, 2000);

    // Setting a airport drops both the cached image and the placed labels.
    frames(
        "Full repaint, everything visible, nothing cached",
        50,
        () -> map.setAirport(map.airport()));
    frames("Repaint from the cache", 16, () -> {});
    Node stand = busiestStand(cdg.layout());
    Ui.act(() -> map.goTo(List.of(stand.position())));
    frames("Full repaint close up, nothing cached", 50, () -> map.setAirport(map.airport()));
    drag("Panning close up", 2, stand.position());
    Ui.act(() -> map.goTo(List.of(stand.position())));
    String junction = cdg.layout().edgesAt(stand.id()).get(0).otherEnd(stand.id());
    drag("Dragging a junction close up", 1, cdg.layout().node(junction).position());
    stalls(stand);
  }

  private static Node busiestStand(Layout layout) {
    ToDoubleFunction<Node> neighbours =
        stand ->
            layout.nodes().stream()
                .filter(n -> n.position().distanceTo(stand.position()) < 350)
                .count();
    return layout.stands().stream()
        .filter(stand -> layout.edgesAt(stand.id()).size() == 1)
        .max(Comparator.comparingDouble(neighbours))
        .orElseThrow();
  }

  private void drag(String what, int button, Point start) {
    var from = page.pixel(start.x(), start.y());
    int held = button == 1 ? SWT.BUTTON1 : SWT.BUTTON2;
    List<Lap> laps = new ArrayList<>();
    Ui.get(
        () -> {
          mouse(SWT.MouseMove, 0, 0, from.x, from.y);
          mouse(SWT.MouseDown, button, 0, from.x, from.y);
          for (int i = 1; i <= FRAMES; i++) {
            int x = from.x + (int) (150 * Math.sin(i / 8.0));
            int y = from.y + (int) (100 * Math.sin(i / 6.0));
            laps.add(frame(() -> mouse(SWT.MouseMove, 0, held, x, y)));
          }
          mouse(SWT.MouseUp, button, held, from.x, from.y);
          return laps;
        });
    report(what, laps, 16);
    workbench.awaitJobs();
  }

  private void mouse(int type, int button, int state, int x, int y) {
    Event event = new Event();
    event.button = button;
    event.stateMask = state;
    event.x = x;
    event.y = y;
    map.notifyListeners(type, event);
  }

  private void frames(String what, int targetMs, Runnable change) {
    report(
        what,
        IntStream.range(0, FRAMES).mapToObj(i -> Ui.get(() -> frame(change))).toList(),
        targetMs);
  }

  /** The time to make a change and to paint it, without the wait for the screen's next refresh. */
  private Lap frame(Runnable change) {
    Display display = map.getDisplay();
    List<Lap> paints = new ArrayList<>();
    Listener watch =
        event -> {
          if (event.widget == map) {
            paints.add(Lap.now());
          }
        };
    display.addFilter(SWT.Paint, watch);
    Lap start = Lap.now();
    change.run();
    Lap changing = start.elapsed();
    map.redraw();
    while (paints.isEmpty()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
    // Asking where the pointer is waits for the display server to catch up.
    display.getCursorLocation();
    display.removeFilter(SWT.Paint, watch);
    return changing.plus(paints.get(0).elapsed());
  }

  private void stalls(Node stand) {
    workbench.setLive(true);
    workbench.view("Problems");
    Ui.act(() -> workbench.service(SharedSelection.class).set(SmallAirport.nodes(stand.id())));
    workbench.awaitJobs();
    Lap editing = Lap.ZERO;
    for (int i = 0; i < EDITS; i++) {
      editing = editing.max(longestStall(() -> page.key(SWT.ARROW_UP)));
    }
    report("Longest stall in " + EDITS + " edits, each checked and solved", editing, 200);
    report("Longest stall in the first Solve, which opens Results", longestStall(this::solve), 200);
    report("Longest stall in the second Solve", longestStall(this::solve), 200);
  }

  private void solve() {
    workbench.menu("Run", "Solve");
  }

  /** The longest that the UI thread keeps a message waiting, from a gesture until all is quiet. */
  private Lap longestStall(Runnable gesture) {
    CompletableFuture<Void> done = CompletableFuture.runAsync(gesture);
    Lap longest = Lap.ZERO;
    // The last job's result may set off repaints and further jobs.
    for (Lap busy = Lap.now(); busy.elapsed().wallMs() < 1500; LockSupport.parkNanos(1_000_000)) {
      Lap asked = Lap.now();
      boolean idle = Ui.get(workbench.service(Jobs.class)::isIdle) && done.isDone();
      longest = longest.max(asked.elapsed());
      busy = idle ? busy : Lap.now();
    }
    done.join();
    return longest;
  }

  private static void report(String what, List<Lap> laps, int targetMs) {
    report(what, Lap.percentile(laps, 50), targetMs);
    report("  95th percentile", Lap.percentile(laps, 95), targetMs);
  }

  private static void report(String what, Lap lap, int targetMs) {
    print("%-54s %8.1f %8.1f %8d", what, lap.wallMs(), lap.cpuMs(), targetMs);
  }

  private static void print(String format, Object... values) {
    System.out.println("benchmark| " + String.format(Locale.ROOT, format, values));
  }
}
