package org.towbar.ui.map;

/** A control that the View menu's zoom commands reach. */
public interface Zoomable {
  void zoomIn();

  void zoomOut();

  /** Shows all of its content. */
  void fit();
}
