package org.towbar.report.page;

import java.util.List;
import org.towbar.report.page.Svg.Anchor;

/** What upright charts share: the legend, the vertical axis with its grid, and the axes' titles. */
final class Frame {
  static final double WIDTH = 860;
  static final double FONT = 13;
  static final double LEFT = 64;
  static final double RIGHT = WIDTH - 24;

  private static final double PLOT_HEIGHT = 200;
  private static final double LINE = 22;

  private final Svg svg;
  private final Axis vertical;
  private final double top;

  Frame(String xTitle, String yTitle, List<String> names, Axis vertical) {
    this.vertical = vertical;
    top = legendHeight(names) + 32;
    svg = new Svg(WIDTH, bottom() + 46, yTitle + " by " + xTitle);
    legend(svg, names);
    svg.text(0, top - 16, yTitle, FONT, Colours.MUTED, Anchor.START);
    svg.text((LEFT + RIGHT) / 2, bottom() + 40, xTitle, FONT, Colours.MUTED, Anchor.MIDDLE);
    for (double tick : vertical.ticks()) {
      svg.line(LEFT, y(tick), RIGHT, y(tick), tick == 0 ? Colours.MUTED : Colours.GRID);
      svg.text(LEFT - 8, y(tick) + 4, Axis.label(tick), FONT, Colours.MUTED, Anchor.END);
    }
  }

  /** A single series needs no legend. */
  static double legendHeight(List<String> names) {
    return names.size() < 2 ? 0 : LINE * ((names.size() - 1) / perLine(names) + 1) + 4;
  }

  static void legend(Svg svg, List<String> names) {
    for (int i = 0; names.size() > 1 && i < names.size(); i++) {
      double x = i % perLine(names) * entryWidth(names);
      int line = i / perLine(names);
      svg.rectangle(x, line * LINE + 3, 12, 12, Colours.series(i), "");
      svg.text(x + 17, line * LINE + 14, names.get(i), FONT, Colours.INK, Anchor.START);
    }
  }

  private static double entryWidth(List<String> names) {
    return 28 + names.stream().mapToDouble(name -> Svg.textWidth(name, FONT)).max().orElse(0);
  }

  private static int perLine(List<String> names) {
    return Math.max(1, (int) (WIDTH / entryWidth(names)));
  }

  Svg svg() {
    return svg;
  }

  double bottom() {
    return top + PLOT_HEIGHT;
  }

  double y(double value) {
    return vertical.place(value, bottom(), top);
  }

  void labelBelow(double x, String text) {
    svg.text(x, bottom() + 18, text, FONT, Colours.MUTED, Anchor.MIDDLE);
  }
}
