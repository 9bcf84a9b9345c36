package org.towbar.ui.editor.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.checks.Shortfall;
import org.towbar.drawing.Box;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.model.Figures;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/**
 * Draws the clearances that are new or picked: the distance found, within a ring of the one needed.
 */
public record ShortfallMarks(Problems problems, MapViewer viewer) implements Overlay {
  /** With more than this in view, figures would hide the map, so each gets only a dot. */
  private static final int MOST_IN_FULL = 12;

  public void install() {
    viewer.map().addOverlay(this);
    problems.marksChanged().listen(viewer.map(), viewer.map()::redraw);
  }

  /** The clearances that it draws. */
  public List<Shortfall> shortfalls() {
    return problems.marked(viewer.open()).stream()
        .flatMap(finding -> Stream.ofNullable(finding.shortfall()))
        .toList();
  }

  @Override
  public void paint(MapPen pen) {
    List<Shortfall> shown =
        shortfalls().stream().filter(one -> pen.shows(one.middle(), 40)).toList();
    Colour red = pen.colour(Ink.CLOSED);
    Colour paper = pen.colour(Ink.PAPER);
    if (shown.size() > MOST_IN_FULL) {
      shown.forEach(one -> pen.disc(one.middle(), 4, red, paper));
      return;
    }
    for (Shortfall one : shown) {
      pen.ring(one.from(), Math.max(7, pen.viewport().pixels(one.neededMetres())), red, 1.5);
      pen.line(List.of(one.from(), one.to()), red, 2.5);
      pen.disc(one.from(), 3, red, paper);
      pen.disc(one.to(), 3, red, paper);
    }
    List<Box> taken = new ArrayList<>();
    for (Shortfall one : shown) {
      String text =
          Figures.rounded(one.foundMetres(), 1)
              + " m, needs "
              + Figures.rounded(one.neededMetres(), 1)
              + " m";
      double x = pen.viewport().x(one.middle());
      double y = pen.viewport().y(one.middle()) - 20;
      Box box = pen.tagBounds(text, x, y);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        pen.tag(text, x, y, paper, red);
      }
    }
  }
}
