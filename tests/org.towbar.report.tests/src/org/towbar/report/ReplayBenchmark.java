package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.Documents;
import org.towbar.model.Edge;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.testing.Shared;

/**
 * Measures the replay of a hub's day, two plans side by side. {@code releng/ui-benchmark replay}
 * runs it.
 */
class ReplayBenchmark {
  /** Counts the frames in five seconds, with a statement run before each. */
  private static final String FRAMES =
      """
      new Promise(done => {
        let first, frames = 0;
        const count = now => {
          first ??= now;
          %s;
          now - first < 5000 ? (frames++, requestAnimationFrame(count)) : done(frames);
        };
        requestAnimationFrame(count);
      })""";

  @ParameterizedTest
  @ValueSource(strings = {"EHAM", "KATL"})
  void measure(String hub, @TempDir Path folder) throws IOException {
    Scenario day = Documents.open(Shared.path("data/hubs/" + hub + ".towbar")).scenario();
    Layout layout = day.layout();
    List<Edge> edges = new ArrayList<>(layout.edges());
    edges.set(0, edges.get(0).toBuilder().name("Renamed").build());
    List<NamedPlan> plans =
        Options.solved(day, day.withLayout(layout.withGraph(layout.nodes(), edges)));
    long startNanos = System.nanoTime();
    Path file = Options.write(folder.resolve("day.replay.html"), plans);
    report(
        "%s, %s twice, two layouts: %.1f MB, written in %.1f s",
        hub,
        Figures.count(day.flights().size(), "flight"),
        Files.size(file) / 1e6,
        (System.nanoTime() - startNanos) / 1e9);
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      browser.open(file);
      browser.until("document.body.dataset.ready");
      report("  opens in %s ms", browser.get("Math.round(performance.now())"));
      browser.get(
          "const lost = player.secondsLost(player.panes[0].plan, 48); player.seek(player.start + (player.end - player.start) * lost.indexOf(Math.max(...lost)) / 48); player.play(true)");
      frames(browser, "the peak, whole airport", "");
      browser.get("player.zoom(0.6 / player.view.scale)");
      frames(browser, "close up", "");
      frames(
          browser,
          "close up, while panning",
          "player.look({...player.view, x: player.view.x + 4})");
      assertEquals(List.of(), browser.problems());
    }
  }

  private static void frames(Browser browser, String scene, String eachFrame) {
    long beforeMs = browser.cpuMs();
    double frames = Double.parseDouble(browser.get(FRAMES.formatted(eachFrame)));
    report(
        "  %s: %.0f frames a second, %.1f ms of CPU each",
        scene, frames / 5, (browser.cpuMs() - beforeMs) / frames);
  }

  private static void report(String format, Object... values) {
    System.out.println("benchmark| " + String.format(Locale.ROOT, format, values));
  }
}
