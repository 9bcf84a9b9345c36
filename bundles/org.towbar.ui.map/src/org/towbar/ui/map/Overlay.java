package org.towbar.ui.map;

/** Something drawn over the chart on every repaint. The chart beneath it comes from a cache. */
@FunctionalInterface
public interface Overlay {
  void paint(Pen pen);
}
