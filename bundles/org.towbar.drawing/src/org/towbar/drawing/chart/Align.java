package org.towbar.drawing.chart;

/** Which part of a text lies at its position. */
public enum Align {
  LEFT,
  CENTRE,
  RIGHT
}
