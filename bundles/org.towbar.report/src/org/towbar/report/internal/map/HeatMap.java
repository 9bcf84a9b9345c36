package org.towbar.report.internal.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.model.Figures;
import org.towbar.analysis.HeatScale;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.Plan;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.report.page.Axis;
import org.towbar.report.page.Colours;
import org.towbar.report.page.Svg;
import org.towbar.report.page.Svg.Anchor;

/** The airport with each link coloured, and thickened, by the time that aircraft stand on it. */
public final class HeatMap {
  private static final double WIDTH = 860;
  private static final double WHOLE_HEIGHT = 600;
  private static final double CLOSE_UP_HEIGHT = 500;
  private static final double CLOSE_UP_SCALE = 0.75;
  private static final double SHEET_WIDTH = 1400;
  private static final double SHEET_HEIGHT = 1400;
  private static final double LEGEND_HEIGHT = 34;
  private static final int CAPTION_CHARACTERS = 170;
  private static final double LINE = 18;
  private static final double FONT = 12;

  /** A close-up is centred on one of this many of the hottest links. */
  private static final int CENTRES = 100;

  private record Spot(int link, Polyline line, long ms) {
    Point middle() {
      return line.pointAt(line.lengthMetres() / 2);
    }
  }

  private final Analysis analysis;
  private final Layout layout;
  private final HeatScale scale;
  private final List<Spot> hottestLast;
  private final List<Point> numbered;

  /** The given number of the edges with the most waiting get their rank on the map. */
  public HeatMap(Analysis analysis, int ranked) {
    this.analysis = analysis;
    layout = analysis.plan().layout();
    scale = HeatScale.upTo(analysis.mostWaitingMs());
    hottestLast =
        IntStream.range(0, analysis.plan().network().links().size())
            .filter(link -> analysis.waitingMs(link) > 0)
            .mapToObj(this::spot)
            .sorted(Comparator.comparingLong(Spot::ms))
            .toList();
    numbered =
        analysis.edges().stream()
            .limit(ranked)
            .map(
                edge ->
                    spot(Collections.max(
                            edge.links(), Comparator.comparingLong(analysis::waitingMs)))
                        .middle())
            .toList();
  }

  private Spot spot(int link) {
    Network network = analysis.plan().network();
    return new Spot(link, network.line(link, network.link(link).from()), analysis.waitingMs(link));
  }

  /** All of the airport, at the width of a report's page. */
  public Svg whole() {
    return draw(fitting(WIDTH, WHOLE_HEIGHT), List.of());
  }

  /** The area with the most waiting; empty if there is none, or the whole map shows it as well. */
  public Optional<Svg> closeUp() {
    if (fitting(WIDTH, WHOLE_HEIGHT).scale() > CLOSE_UP_SCALE / 2) {
      return Optional.empty();
    }
    return hottestLast.stream()
        .skip(Math.max(0, hottestLast.size() - CENTRES))
        .map(spot -> within(closeTo(spot.middle())))
        .max(Comparator.comparingLong(spots -> spots.stream().mapToLong(Spot::ms).sum()))
        .map(
            spots ->
                View.fitting(spots.stream().map(Spot::middle).toList(), WIDTH, CLOSE_UP_HEIGHT)
                    .centre())
        .map(centre -> draw(closeTo(centre), List.of()));
  }

  /** A larger picture that stands alone, with the scenario's name and credit beneath it. */
  public Svg sheet() {
    Plan plan = analysis.plan();
    List<String> caption = new ArrayList<>();
    caption.add(
        plan.name()
            + ": "
            + plan.method()
            + ", pushback "
            + Keywords.of(plan.pushback())
            + ". "
            + Figures.count(plan.flights().size(), "flight")
            + ", "
            + Figures.seconds(plan.totalDelayMs())
            + " s of delay.");
    caption.addAll(Figures.wrap(plan.credit(), CAPTION_CHARACTERS));
    return draw(fitting(SHEET_WIDTH, SHEET_HEIGHT), caption);
  }

  private static View closeTo(Point centre) {
    return new View(centre, CLOSE_UP_SCALE, WIDTH, CLOSE_UP_HEIGHT);
  }

  private List<Spot> within(View view) {
    return hottestLast.stream().filter(spot -> view.shows(spot.middle())).toList();
  }

  private View fitting(double width, double height) {
    return View.fitting(
        Stream.concat(
                layout.nodes().stream().map(Node::position),
                layout.edges().stream().flatMap(edge -> edge.bends().stream()))
            .toList(),
        width,
        height);
  }

  private Svg draw(View view, List<String> caption) {
    double below = LEGEND_HEIGHT + (caption.isEmpty() ? 0 : LINE * caption.size() + 10);
    Svg svg =
        new Svg(
            view.width(), view.height() + below, "Map of the waiting at " + analysis.plan().name());
    Ground ground = new Ground(svg, view, layout);
    ground.pavement();
    for (Spot spot : hottestLast) {
      stroke(
          svg,
          view.path(spot.line().points()),
          scale.classOf(spot.ms()),
          Figures.seconds(spot.ms()) + " s on " + analysis.places().link(spot.link()));
    }
    Labels labels = new Labels(svg, view);
    ground.runwayNames(labels);
    Network network = analysis.plan().network();
    ground.standNames(
        labels,
        hottestLast.stream()
            .map(spot -> network.link(spot.link()))
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .map(vertex -> network.vertex(vertex).id())
            .collect(Collectors.toSet()));
    numbered.forEach(labels::avoid);
    for (int i = 0; i < numbered.size(); i++) {
      labels.badge(numbered.get(i), i + 1);
    }
    svg.rectangle(0, view.height(), view.width() + 1, below + 1, Colours.PAPER, "");
    legend(svg, view);
    for (int i = 0; i < caption.size(); i++) {
      svg.text(
          8,
          view.height() + LEGEND_HEIGHT + LINE * (i + 1) - 2,
          caption.get(i),
          i == 0 ? FONT + 2 : FONT,
          i == 0 ? Colours.INK : Colours.MUTED,
          Anchor.START);
    }
    return svg;
  }

  private void stroke(Svg svg, String path, int heatClass, String tooltip) {
    String colour = String.format(Locale.ROOT, "#%06x", scale.rgb(heatClass));
    svg.add(
        "path",
        tooltip,
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        3 + 1.3 * heatClass,
        "stroke-linecap",
        "round",
        "stroke-linejoin",
        "round");
  }

  private void legend(Svg svg, View view) {
    double y = view.height() + LEGEND_HEIGHT / 2 + 2;
    svg.text(
        8,
        y + 4,
        hottestLast.isEmpty() ? "No aircraft waits." : "Waiting",
        FONT,
        Colours.INK,
        Anchor.START,
        "font-weight",
        "bold");
    double x = 76;
    for (int heatClass = 0; !hottestLast.isEmpty() && heatClass < scale.classes(); heatClass++) {
      stroke(svg, "M" + Svg.number(x) + " " + Svg.number(y) + "h16", heatClass, "");
      svg.text(x + 25, y + 4, scale.label(heatClass), FONT, Colours.INK, Anchor.START);
      x += 34 + Svg.textWidth(scale.label(heatClass), FONT);
    }
    double metres = Axis.roundUp(60 / view.scale());
    double right = view.width() - 16;
    svg.add(
        "path",
        "",
        "d",
        "M"
            + Svg.number(right)
            + " "
            + Svg.number(view.height() - 16)
            + "v5h-"
            + Svg.number(metres * view.scale())
            + "v-5",
        "fill",
        "none",
        "stroke",
        Colours.INK);
    svg.text(
        right - metres * view.scale() / 2,
        view.height() - 16,
        Figures.whole(metres) + " m",
        FONT,
        Colours.INK,
        Anchor.MIDDLE);
    svg.add(
        "path", "", "d", "M" + Svg.number(right - 6) + " 12l6 16l-6 -4l-6 4Z", "fill", Colours.INK);
    svg.text(right - 6, 42, "N", FONT, Colours.INK, Anchor.MIDDLE);
  }
}
