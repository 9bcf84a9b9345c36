package org.towbar.drawing.map;

/** Something drawn over the map on every repaint. The map beneath it comes from a cache. */
@FunctionalInterface
public interface Overlay {
  void paint(MapPen pen);
}
