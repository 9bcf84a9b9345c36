package org.towbar.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.report.Options.MARKUP;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.analysis.replay.Replay;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.Ink;
import org.towbar.model.Clock;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Scenario;

/** Opens the report and the replay in Chromium, with names that are full of markup. */
class InBrowserTest {
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path profile) throws IOException {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingRanOrWasFetched() {
    assertEquals("0", browser.get("document.querySelectorAll('img, i, u').length"));
    assertEquals(List.of(), browser.problems());
  }

  private void play(List<NamedPlan> plans) throws IOException {
    browser.open(Options.write(folder.resolve("day.replay.html"), plans));
    browser.until("document.body.dataset.ready");
  }

  private static void scrubTo(long second) {
    browser.get(
        "byId('time').value = %d; byId('time').dispatchEvent(new Event('input'))"
            .formatted(second));
    browser.until("byId('clock').value == '" + Clock.format(second * 1000) + "'");
  }

  private static Colour colourAt(BufferedImage screen, int pane, Point at) {
    String[] pixel =
        browser
            .get(
                "(pane => pane.pixel(%s, %s).map((at, i) => Math.round(at + pane.canvas.getBoundingClientRect()['xy'[i]])))(player.panes[%d]).join()"
                    .formatted(at.x(), at.y(), pane))
            .split(",");
    return new Colour(
        screen.getRGB(Integer.parseInt(pixel[0]), Integer.parseInt(pixel[1])) & 0xffffff);
  }

  private static void press(String id) {
    browser.click("(box => [box.x + 9, box.y + 9])(byId('" + id + "').getBoundingClientRect())");
  }

  @Test
  void theReportShowsNamesAsTextAndPrints() throws IOException {
    browser.open(
        Options.write(
            folder.resolve("report.html"), Options.solved(Options.baseline(), Options.shortCut())));
    assertEquals(MARKUP, browser.get("document.querySelector('h1').innerText"));
    assertEquals(
        "1. Finding,2. Options,3. Figures,4. Assumptions",
        browser.get(
            "[...document.links].map(link => document.querySelector(link.hash).innerText).join()"));
    assertEquals(
        "true",
        browser.get(
            "[...document.querySelectorAll('svg text')].some(text => text.textContent == '<u>')"));
    assertEquals("true", browser.get("document.documentElement.scrollWidth <= innerWidth"));
    String pdf =
        new String(
            Base64.getDecoder()
                .decode(Browser.field(browser.send("Page.printToPDF", "{}"), "data")),
            StandardCharsets.ISO_8859_1);
    long pages = Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
    assertTrue(pages >= 2 && pages <= 6, pages + " pages");
  }

  @Test
  void bothPanesShowTheirAircraftWhereThePlansPutThem() throws IOException {
    List<NamedPlan> plans = Options.solved(Options.baseline(), Options.shortCut());
    play(plans);
    scrubTo(3633);
    for (int pane = 0; pane < 2; pane++) {
      Point expected = new Replay(plans.get(pane).analysis()).at(3_633_000).get(0).position();
      String aircraft = "player.panes[" + pane + "].aircraft[0]";
      assertEquals(expected.x(), Double.parseDouble(browser.get(aircraft + ".x")), 0.6);
      assertEquals(expected.y(), Double.parseDouble(browser.get(aircraft + ".y")), 0.6);
      assertEquals(
          "0,114,178,255",
          browser.get(
              "player.panes[%d].canvas.getContext('2d').getImageData(%2$s.left, %2$s.top, 1, 1).data.join()"
                  .formatted(pane, aircraft)));
    }
    // The short cut is pavement on the option's map only, and grass on the baseline's.
    BufferedImage screen =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder()
                    .decode(Browser.field(browser.send("Page.captureScreenshot", "{}"), "data"))));
    Colour grass = Ink.GROUND.in(Palette.LIGHT);
    assertEquals(grass, colourAt(screen, 0, new Point(0, 120)));
    assertNotEquals(grass, colourAt(screen, 1, new Point(0, 120)));
    assertNotEquals(grass, colourAt(screen, 0, new Point(600, 120)));
    scrubTo(3700);
    assertEquals("1,0", browser.get("player.panes.map(pane => pane.aircraft.length).join()"));
  }

  @Test
  void theReplayPlaysZoomsAndTellsOfAFlight() throws IOException {
    play(Options.solved(Options.baseline(), Options.shortCut()));
    assertEquals(MARKUP, browser.get("document.querySelector('h1').textContent"));
    assertEquals(
        "Baseline (" + MARKUP + ")|Option A (Short cut)",
        browser.get("[...document.querySelectorAll('h2')].map(h => h.textContent).join('|')"));
    scrubTo(3620);
    browser.click(
        "(pane => [pane.aircraft[0].left, pane.canvas.getBoundingClientRect().y + pane.aircraft[0].top])(player.panes[0])");
    browser.until("document.querySelector('.story').textContent");
    assertTrue(
        browser
            .get("document.querySelector('.story').textContent")
            .startsWith(MARKUP + ": From runway 09 to stand " + MARKUP));

    String whole = browser.get("player.view.scale");
    browser.send(
        "Input.dispatchMouseEvent",
        "{'type':'mouseWheel','x':400,'y':400,'deltaX':0,'deltaY':-200}");
    browser.until("player.panes.every(pane => pane.scale > 1.2 * " + whole + ")");
    press("fit");
    browser.until("player.panes.every(pane => pane.scale == " + whole + ")");

    press("play");
    browser.until("player.time > 3640");
    press("play");
    browser.until("byId('play').textContent == 'Play'");
  }

  @Test
  void aThirdPlanCanBeChosenAndAnEmptyOnePlays() throws IOException {
    play(
        Options.solved(
            Options.baseline(),
            Options.shortCut(),
            Scenario.of("Nothing", Layout.EMPTY, List.of())));
    browser.get(
        "const choice = player.panes[1].part('select'); choice.selectedIndex = 2; choice.onchange()");
    browser.until("player.panes[1].part('.now').textContent.startsWith('0 aircraft')");
    assertTrue(browser.get("player.panes[1].part('.totals').textContent").startsWith("0 flights"));
  }
}
