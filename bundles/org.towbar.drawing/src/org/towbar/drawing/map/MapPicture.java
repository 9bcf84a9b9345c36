package org.towbar.drawing.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towbar.drawing.Box;
import org.towbar.drawing.Palette;
import org.towbar.drawing.SvgSurface;
import org.towbar.model.Layout;
import org.towbar.model.Point;

/** Draws an airport as SVG, faded behind an overlay, with its scale bar and its credit. */
public final class MapPicture {
  /** Room for a legend above the airport and the notes below it. */
  private static final int SPARE_PIXELS = 170;

  private final AirportMap airport;

  public MapPicture(Layout layout, String credit) {
    airport = AirportMap.of(layout, credit);
  }

  /** Shows all of the airport at a width, no taller than it needs to be. */
  public Viewport whole(int width, int mostHeight) {
    Extent extent = airport.extent();
    Viewport tallest = Viewport.fitting(extent, width, mostHeight);
    return tallest.resized(
        width, Math.min(mostHeight, (int) tallest.pixels(extent.heightMetres()) + SPARE_PIXELS));
  }

  /** The description is what a screen reader says. */
  public SvgSurface draw(Viewport view, String description, Overlay overlay) {
    SvgSurface svg = new SvgSurface(view.width(), view.height(), description);
    MapPen pen = new MapPen(svg, view, Palette.LIGHT);
    new MapPainter(airport).paint(pen);
    pen.fade();
    overlay.paint(pen);
    MapNotes.paint(pen, airport);
    return svg;
  }

  /** Numbers places from 1, each on a line to the nearest spot that is free. */
  public static void number(MapPen pen, List<Point> places) {
    number(pen, places, IntStream.rangeClosed(1, places.size()).boxed().toList());
  }

  /** The same with a given number for each. */
  public static void number(MapPen pen, List<Point> places, List<Integer> numbers) {
    Viewport view = pen.viewport();
    List<Box> taken =
        new ArrayList<>(
            places.stream()
                .map(at -> new Box((int) view.x(at), (int) view.y(at), 0, 0).grown(5, 5))
                .toList());
    for (int i = 0; i < places.size(); i++) {
      Point at = places.get(i);
      String text = numbers.get(i).toString();
      for (int attempt = 0; attempt < 24 && pen.shows(at, 0); attempt++) {
        int reach = 26 + 16 * (attempt / 8);
        double angle = Math.PI * (attempt + 1) / 4;
        Point spot =
            at.plus(view.metres(reach * Math.sin(angle)), view.metres(reach * Math.cos(angle)));
        Box box = pen.tagBounds(text, view.x(spot), view.y(spot)).grown(2, 2);
        if (pen.shows(spot, -10) && taken.stream().noneMatch(box::intersects)) {
          taken.add(box);
          pen.line(List.of(at, spot), pen.colour(Ink.TEXT), 1);
          pen.tag(text, view.x(spot), view.y(spot), pen.colour(Ink.PAPER), pen.colour(Ink.TEXT));
          break;
        }
      }
    }
  }
}
