package org.towbar.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.towbar.model.Point;

/** Moves a map by mouse and keyboard. */
final class Navigation {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final int LINES_PER_NOTCH = 3;
  private static final int CLICK_SLOP_PIXELS = 4;
  private static final int KEY_PAN_PIXELS = 80;

  private final MapCanvas map;
  private final boolean readOnly;
  private final List<Consumer<Point>> clickListeners = new ArrayList<>();
  private int button;
  private boolean panning;
  private int lastX;
  private int lastY;

  /** In an editor the left button and the keys belong to the tools, and are left alone. */
  Navigation(MapCanvas map, boolean readOnly) {
    this.map = map;
    this.readOnly = readOnly;
    map.addListener(SWT.MouseVerticalWheel, this::wheel);
    map.addListener(SWT.MouseDown, this::press);
    map.addListener(SWT.MouseMove, this::move);
    map.addListener(SWT.MouseUp, this::release);
    if (readOnly) {
      map.addListener(SWT.KeyDown, this::key);
    }
  }

  void onClick(Consumer<Point> listener) {
    clickListeners.add(listener);
  }

  private void wheel(Event event) {
    double notches = Math.max(-3, Math.min(3, (double) event.count / LINES_PER_NOTCH));
    map.setViewport(map.viewport().zoomedAt(event.x, event.y, Math.pow(ZOOM_PER_NOTCH, notches)));
    event.doit = false;
    // Whoever zooms is working on the map, and expects its keys.
    map.setFocus();
  }

  private void press(Event event) {
    map.setFocus();
    if (event.button == 2 || readOnly && event.button == 1) {
      button = event.button;
      lastX = event.x;
      lastY = event.y;
    }
  }

  private void move(Event event) {
    if (button == 0
        || !panning && Math.hypot(event.x - lastX, event.y - lastY) < CLICK_SLOP_PIXELS) {
      return;
    }
    if (readOnly) {
      map.setCursor(map.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
    }
    panning = true;
    map.setViewport(map.viewport().panned(event.x - lastX, event.y - lastY));
    lastX = event.x;
    lastY = event.y;
  }

  private void release(Event event) {
    if (event.button != button) {
      return;
    }
    boolean clicked = button == 1 && !panning;
    button = 0;
    panning = false;
    if (readOnly) {
      map.setCursor(null);
    }
    if (clicked) {
      clickListeners.forEach(listener -> listener.accept(map.viewport().toWorld(event.x, event.y)));
    }
  }

  private void key(Event event) {
    switch (event.character != 0 ? event.character : event.keyCode) {
      case '+', '=' -> map.zoomIn();
      case '-' -> map.zoomOut();
      case 'f', '0' -> map.fit();
      case SWT.ARROW_LEFT -> map.setViewport(map.viewport().panned(KEY_PAN_PIXELS, 0));
      case SWT.ARROW_RIGHT -> map.setViewport(map.viewport().panned(-KEY_PAN_PIXELS, 0));
      case SWT.ARROW_UP -> map.setViewport(map.viewport().panned(0, KEY_PAN_PIXELS));
      case SWT.ARROW_DOWN -> map.setViewport(map.viewport().panned(0, -KEY_PAN_PIXELS));
      default -> {
        // The other keys are the view's own.
      }
    }
  }
}
