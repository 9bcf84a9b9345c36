package org.towbar.ui.editor.internal.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.towbar.drawing.Colour;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.Shapes;
import org.towbar.model.Area;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.ui.editor.internal.commands.ChangeArea;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.widgets.Dialogs;

/**
 * Edits aprons and buildings. It has a tool of its own because they cover the ground on which the
 * selection tool pans. A click picks one, and a drag then moves it or one of its corners.
 */
@NonNullByDefault({})
final class OutlineTool extends MapTool {
  private static final double STRAIGHT_PIXELS = 3;
  private static final double SHORTEST_SIDE_PIXELS = 40;

  private final Runnable putDown;
  private Area picked;

  /** The picked outline for a position of the mouse, during a drag that is not a pan. */
  private Function<Point, List<Point>> reshape;

  OutlineTool(MapViewer viewer, Runnable putDown) {
    super(viewer);
    this.putDown = putDown;
    setDisabledCursor(null);
  }

  @Override
  public void activate() {
    super.activate();
    viewer.deselectAll();
    pick(null);
  }

  @Override
  public void deactivate() {
    viewer.feedback().erase();
    super.deactivate();
  }

  private void pick(Area area) {
    picked = area;
    reshape = null;
    if (area == null) {
      viewer.feedback().erase();
      viewer.feedback().prompt("Click an apron or a building.");
    } else {
      show(area.outline());
      viewer
          .feedback()
          .prompt(
              "Drag the "
                  + Captions.noun(area.kind())
                  + ", a corner, or the middle of a side. F2 renames it, K changes its kind, and Del deletes it.");
    }
  }

  private void show(List<Point> corners) {
    viewer
        .feedback()
        .show(
            pen -> {
              Colour ink = pen.colour(Ink.SELECTION);
              Colour paper = pen.colour(Ink.PAPER);
              Shapes outline = pen.shapes().line(corners);
              pen.translucent(0.15, () -> outline.fill(ink));
              outline.outline(ink, 2);
              for (int i = 0; i < corners.size(); i++) {
                middle(corners, i).ifPresent(at -> pen.disc(at, 3.5, ink, paper));
                pen.disc(corners.get(i), 4.5, paper, ink);
              }
            });
  }

  /** The handle on the side that follows a corner, if there is room for it. */
  private Optional<Point> middle(List<Point> corners, int index) {
    Point from = corners.get(index);
    Point to = corners.get((index + 1) % corners.size());
    return pixels(from, to) < SHORTEST_SIDE_PIXELS
        ? Optional.empty()
        : Optional.of(from.towards(to, 0.5));
  }

  private double pixels(Point one, Point other) {
    return viewer.map().viewport().pixels(one.distanceTo(other));
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      setState(STATE_DRAG);
      reshape = picked == null ? null : reshapeFrom(pointer());
    }
    return true;
  }

  private Function<Point, List<Point>> reshapeFrom(Point start) {
    List<Point> corners = picked.outline();
    int nearest =
        IntStream.range(0, corners.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> corners.get(i).distanceTo(start)))
            .orElseThrow();
    if (pixels(corners.get(nearest), start) <= MapCanvas.REACH_PIXELS) {
      List<Point> others = new ArrayList<>(corners);
      others.remove(nearest);
      return at -> withCorner(others, nearest, at);
    }
    for (int i = 0; i < corners.size(); i++) {
      int index = i + 1;
      if (middle(corners, i)
          .filter(at -> pixels(at, start) <= MapCanvas.REACH_PIXELS)
          .isPresent()) {
        return at -> withCorner(corners, index, at);
      }
    }
    return picked.contains(start)
        ? at ->
            corners.stream()
                .map(corner -> corner.plus(at.x() - start.x(), at.y() - start.y()))
                .toList()
        : null;
  }

  /** A corner that lies in line with its neighbours is left out. */
  private List<Point> withCorner(List<Point> others, int index, Point mouse) {
    Point before = others.get(Math.floorMod(index - 1, others.size()));
    Point at = viewer.snapper(modifiers()).squared(before, mouse);
    List<Point> corners = new ArrayList<>(others);
    if (others.size() < 3
        || pixels(at, at.nearestOn(before, others.get(index % others.size()))) > STRAIGHT_PIXELS) {
      corners.add(index, at);
    }
    return corners;
  }

  @Override
  protected boolean handleDragStarted() {
    if (stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS) && reshape == null) {
      startPan();
    }
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS) && reshape == null) {
      pan();
    } else if (isInState(STATE_DRAG_IN_PROGRESS)) {
      show(reshape.apply(pointer()));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && isInState(STATE_DRAG)) {
      pick(areaAt(pointer()));
    } else if (button == 1 && isInState(STATE_DRAG_IN_PROGRESS) && reshape != null) {
      change("reshape", new Area(picked.kind(), picked.name(), reshape.apply(pointer())));
    }
    setState(STATE_INITIAL);
    viewer.setCursor(null);
    return true;
  }

  /** The smallest, so that a building can be picked on its apron. */
  private Area areaAt(Point at) {
    return viewer.layout().areas().stream()
        .filter(area -> area.contains(at))
        .min(Comparator.comparingDouble(area -> Polyline.around(area.outline()).lengthMetres()))
        .orElse(null);
  }

  private void change(String verb, Area changed) {
    Area old = picked;
    viewer.perform(new ChangeArea(verb + " " + Captions.noun(old.kind()), old, changed));
    pick(changed == null || viewer.layout().areas().contains(changed) ? changed : old);
  }

  @Override
  protected boolean handleCommandStackChanged() {
    if (picked != null && !viewer.open().scenario().layout().areas().contains(picked)) {
      setState(STATE_INITIAL);
      pick(null);
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC && picked == null) {
      putDown.run();
    } else if (event.character == SWT.ESC) {
      setState(STATE_INITIAL);
      pick(null);
    } else if (picked == null || (event.stateMask & SWT.MOD1) != 0) {
      return viewer.getKeyHandler().keyPressed(event);
    } else if (event.character == SWT.DEL || event.character == SWT.BS) {
      change("delete", null);
    } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
      rename();
    } else if (event.keyCode == 'k') {
      Area.Kind other = picked.kind() == Area.Kind.APRON ? Area.Kind.TERMINAL : Area.Kind.APRON;
      change("change the kind of", new Area(other, picked.name(), picked.outline()));
    } else {
      return viewer.getKeyHandler().keyPressed(event);
    }
    return true;
  }

  private void rename() {
    InputDialog dialog =
        new InputDialog(
            Dialogs.shell(),
            "Rename",
            "The name of the " + Captions.noun(picked.kind()) + ":",
            picked.name(),
            null);
    if (dialog.open() == Window.OK && picked != null) {
      change("rename", new Area(picked.kind(), dialog.getValue().strip(), picked.outline()));
    }
  }
}
