package org.towbar.ui.stands;

import java.util.Optional;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.Hue;
import org.towbar.drawing.Palette;
import org.towbar.drawing.Typeface;
import org.towbar.drawing.chart.Align;
import org.towbar.drawing.chart.ChartPen;
import org.towbar.drawing.chart.Scale;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Stay;
import org.towbar.model.TimeSpan;
import org.towbar.report.pictures.StandCharts;
import org.towbar.stands.planning.StandMove;
import org.towbar.ui.workspace.Selection;

/** Paints the lines of the stand chart, once. */
final class StandPainter {

  private static final double TINT = 0.22;

  private final ChartPen pen;
  private final Palette palette;
  private final StandRows rows;
  private final Scale scale;
  private final Selection selection;
  private final Optional<StayDrag> drag;

  StandPainter(
      ChartPen pen, StandRows rows, Scale scale, Selection selection, Optional<StayDrag> drag) {
    this.pen = pen;
    this.rows = rows;
    this.scale = scale;
    this.selection = selection;
    this.drag = drag;
    palette = pen.palette();
  }

  void paint(StandRows.Line line, Box box) {
    Box track =
        new Box(scale.fromPixel(), box.y(), scale.toPixel() - scale.fromPixel(), box.height());
    if (line.isHeading()) {
      pen.fill(
          box,
          drag.filter(one -> one.isOver(line) && one.releases(rows)).isPresent()
              ? palette.selection()
              : palette.grid());
      pen.heading(line.name(), 10, middle(box), Typeface.BOLD);
      return;
    }
    line.stand().ifPresent(stand -> paintStand(stand, box));
    pen.surface()
        .clipped(
            track,
            () -> {
              line.stand().ifPresent(stand -> paintClosures(stand, track));
              line.stays().forEach(stay -> paintStay(stay, track));
              drag.filter(one -> one.isOver(line)).ifPresent(one -> paintGhost(one, track));
            });
  }

  private static int middle(Box box) {
    return box.y() + box.height() / 2;
  }

  private void paintStand(Node stand, Box box) {
    Optional<Colour> ground =
        drag.isPresent()
            ? verdict(drag.get(), stand).map(hue -> palette.paper().towards(hue.in(palette), TINT))
            : Optional.of(palette.selection())
                .filter(any -> selection.nodes().contains(stand.id()));
    ground.ifPresent(colour -> pen.fill(box.grown(0, -1), colour));
    Parking parking = rows.plan().parking();
    boolean contact = parking.rule(stand).contact();
    int room = scale.fromPixel() - (contact ? 24 : 74);
    pen.text(pen.fit(stand.label(), room), 18, middle(box), Align.LEFT, palette.text());
    if (!contact) {
      pen.text("remote", scale.fromPixel() - 6, middle(box), Align.RIGHT, palette.muted());
    }
    String limit = parking.sizeLimit(stand);
    pen.hotspot(
        new Box(0, box.y(), scale.fromPixel(), box.height()),
        () ->
            "Stand "
                + stand.label()
                + (contact ? "" : ", remote")
                + (limit.isEmpty() ? "" : ", up to " + limit),
        stand);
  }

  /** Green where the stay may go, and amber where it may swap. */
  private static Optional<Hue> verdict(StayDrag drag, Node stand) {
    StandMove move = drag.moveTo(stand);
    return move.refusal().isPresent()
        ? Optional.empty()
        : Optional.of(move.swapped().isPresent() ? Hue.AMBER : Hue.GREEN);
  }

  private void paintClosures(Node stand, Box track) {
    for (TimeSpan closure : rows.plan().parking().rule(stand).closures()) {
      for (TimeSpan time : closure.during((long) scale.least(), (long) scale.most())) {
        Box box = span(time.fromMs(), time.untilMs(), track).grown(0, -1);
        pen.fill(box, palette.paper().towards(palette.text(), TINT));
        label(box, palette.muted(), "Closed");
      }
    }
  }

  private void paintStay(Stay stay, Box track) {
    Box bar = span(stay.fromMs(), stay.untilMs(), track).grown(0, -2);
    if (!bar.intersects(track)) {
      return;
    }
    Colour colour = StandCharts.hue(stay, rows.breaksRule(stay)).in(palette);
    if (stay.stand().isPresent()) {
      Box buffer = span(stay.untilMs(), stay.untilMs() + rows.plan().bufferMs(), track);
      pen.fill(buffer.grown(0, -8), palette.paper().towards(colour, 0.4));
    }
    if (stay.flights().stream().map(Flight::id).anyMatch(selection.flights()::contains)) {
      pen.surface().plate(bar.grown(2, 2), 3, palette.text());
    }
    boolean lifted = drag.filter(one -> one.stay().equals(stay)).isPresent();
    pen.surface().plate(bar, 2, lifted ? palette.paper().towards(colour, 0.4) : colour);
    paintTowMarks(stay, bar);
    String pin = rows.plan().isPinned(stay) ? "● " : "";
    label(bar, palette.paper(), pin + stay.label(), pin + shortName(stay), pin);
    if (drag.isEmpty()) {
      pen.hotspot(visible(bar, track), () -> rows.describe(stay), stay);
    }
  }

  /** An amber end says that a tow begins or ends the stay. */
  private void paintTowMarks(Stay stay, Box bar) {
    Colour amber = Hue.AMBER.in(palette);
    if (stay.inbound().filter(flight -> flight.type() == FlightType.TOW).isPresent()) {
      pen.fill(new Box(bar.x(), bar.y(), 3, bar.height()), amber);
    }
    if (stay.outbound().filter(flight -> flight.type() == FlightType.TOW).isPresent()) {
      pen.fill(new Box(bar.right() - 3, bar.y(), 3, bar.height()), amber);
    }
  }

  private void paintGhost(StayDrag one, Box track) {
    boolean refused = one.move().flatMap(StandMove::refusal).isPresent();
    Box bar = span(one.stay().fromMs(), one.stay().untilMs(), track).grown(0, -2);
    Colour colour = refused ? Hue.VERMILION.in(palette) : palette.text();
    pen.surface().translucent(0.75, () -> pen.surface().plate(bar, 2, colour));
    label(bar, palette.paper(), one.stay().label(), shortName(one.stay()));
  }

  /** Its first flight that is not a tow. */
  private static String shortName(Stay stay) {
    return stay.flights().stream()
        .filter(flight -> flight.type() != FlightType.TOW)
        .map(Flight::id)
        .findFirst()
        .orElse(stay.id());
  }

  /** Writes the first of the texts that fits. */
  private void label(Box bar, Colour colour, String... texts) {
    int left = Math.max(bar.x(), scale.fromPixel()) + 4;
    for (String shown : texts) {
      Box size = pen.surface().measure(shown, Typeface.SMALL);
      if (left + size.width() < bar.right()) {
        pen.surface().text(shown, left, middle(bar) - size.height() / 2, Typeface.SMALL, colour);
        return;
      }
    }
  }

  private Box span(long fromMs, long untilMs, Box track) {
    int left = scale.pixel(fromMs);
    return new Box(left, track.y(), Math.max(2, scale.pixel(untilMs) - left), track.height());
  }

  private static Box visible(Box bar, Box track) {
    int left = Math.max(bar.x(), track.x());
    return new Box(left, track.y(), Math.min(bar.right(), track.right()) - left, track.height());
  }
}
