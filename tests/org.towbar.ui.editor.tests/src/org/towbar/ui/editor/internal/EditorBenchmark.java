package org.towbar.ui.editor.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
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
 * Every frame is timed until the display server has finished drawing it.
 */
class EditorBenchmark {
  private static final int FRAMES = 100;
  private static final int MOVEMENTS = 1400;

  @RegisterExtension final Workbench workbench = new Workbench();

  private MapPage page;
  private MapCanvas map;

  @Test
  void run() throws Exception {
    Scenario layoutOnly = Documents.open(Shared.path("data/osm/LFPG.overpass.json")).scenario();
    Scenario cdg =
        TrafficGenerator.generate(
            layoutOnly, TrafficRequest.of(MOVEMENTS, 18, 0.5, 1), Progress.NONE);
    long start = System.nanoTime();
    workbench.open(cdg);
    page = new MapPage(workbench);
    map = page.canvas();
    Ui.get(() -> frame(map::redraw));
    double firstMs = (System.nanoTime() - start) / 1e6;
    workbench.awaitJobs();
    print(
        "Paris CDG: %,d nodes, %,d edges, %,d flights; a map of %d x %d pixels; %d frames each",
        cdg.layout().nodes().size(),
        cdg.layout().edges().size(),
        cdg.flights().size(),
        page.viewport().width(),
        page.viewport().height(),
        FRAMES);
    print("%-44s %7.0f ms %27s", "Loaded to first drawn", firstMs, "target 2,000");

    // A new chart drops both the cached image and the placed labels.
    frames("Full repaint, everything visible, no cache", 50, i -> map.setChart(map.chart()));
    frames("Repaint of the overlays alone", 16, i -> map.redraw());
    Node stand = busiestStand(cdg.layout());
    Ui.act(() -> map.goTo(List.of(stand.position())));
    frames("Full repaint, close up, no cache", 50, i -> map.setChart(map.chart()));
    drag("Panning close up", 2, page.pixel(stand.position().x(), stand.position().y()));
    Ui.act(() -> map.goTo(List.of(stand.position())));
    Point junction =
        cdg.layout().node(cdg.layout().edgesAt(stand.id()).get(0).otherEnd(stand.id())).position();
    drag("Dragging a junction close up", 1, page.pixel(junction.x(), junction.y()));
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

  private void drag(String what, int button, org.eclipse.swt.graphics.Point from) {
    int held = button == 1 ? SWT.BUTTON1 : SWT.BUTTON2;
    double[] ms =
        Ui.get(
            () -> {
              mouse(SWT.MouseMove, 0, 0, from.x, from.y);
              mouse(SWT.MouseDown, button, 0, from.x, from.y);
              double[] times = new double[FRAMES];
              for (int i = 0; i < FRAMES; i++) {
                int x = from.x + (int) (150 * Math.sin((i + 1) / 8.0));
                int y = from.y + (int) (100 * Math.sin((i + 1) / 6.0));
                times[i] = frame(() -> mouse(SWT.MouseMove, 0, held, x, y));
              }
              mouse(SWT.MouseUp, button, held, from.x, from.y);
              return times;
            });
    report(what, 16, ms);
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

  private void frames(String what, int targetMs, IntConsumer step) {
    report(
        what,
        targetMs,
        IntStream.range(0, FRAMES)
            .mapToDouble(i -> Ui.get(() -> frame(() -> step.accept(i))))
            .toArray());
  }

  private double frame(Runnable change) {
    long start = System.nanoTime();
    change.run();
    map.update();
    // Asking where the pointer is waits for the display server to catch up.
    map.getDisplay().getCursorLocation();
    return (System.nanoTime() - start) / 1e6;
  }

  /** The longest that the UI thread keeps a message waiting while checks and solvers run. */
  private void stalls(Node stand) {
    workbench.setLive(true);
    workbench.view("Problems");
    workbench.awaitJobs();
    Ui.act(() -> workbench.service(SharedSelection.class).set(SmallAirport.nodes(stand.id())));
    workbench.awaitJobs();
    double editing = 0;
    for (int i = 0; i < 10; i++) {
      editing = Math.max(editing, longestStall(() -> page.key(SWT.ARROW_UP)));
    }
    print(
        "%-44s %7.0f ms %27s",
        "Longest stall: 10 edits, checked and solved", editing, "target 200");
    print(
        "%-44s %7.0f ms %27s",
        "Longest stall: first Solve, views created",
        longestStall(() -> workbench.menu("Run", "Solve")),
        "target 200");
    print(
        "%-44s %7.0f ms %27s",
        "Longest stall: second Solve",
        longestStall(() -> workbench.menu("Run", "Solve")),
        "target 200");
  }

  private double longestStall(Runnable gesture) {
    CompletableFuture<Void> work =
        CompletableFuture.runAsync(
            () -> {
              gesture.run();
              workbench.awaitJobs();
            });
    long longest = 0;
    long quietFrom = Long.MAX_VALUE;
    // It goes on for a while after the last job, whose result may set off repaints and more jobs.
    while (System.nanoTime() < quietFrom) {
      long asked = System.nanoTime();
      boolean idle = Ui.get(workbench.service(Jobs.class)::isIdle) && work.isDone();
      longest = Math.max(longest, System.nanoTime() - asked);
      quietFrom = idle ? Math.min(quietFrom, asked + 400_000_000) : Long.MAX_VALUE;
      java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
    }
    work.join();
    return longest / 1e6;
  }

  private static void report(String what, int targetMs, double[] ms) {
    Arrays.sort(ms);
    print(
        "%-44s %7.1f ms, 95%% %6.1f ms %12s",
        what, ms[ms.length / 2], ms[ms.length * 95 / 100], "target " + targetMs);
  }

  private static void print(String format, Object... values) {
    System.out.println("benchmark| " + String.format(Locale.ROOT, format, values));
  }
}
