package org.towbar.drawing;

/** How a line is drawn, in pixels. It is solid if its dash is 0. */
public record LineStyle(double width, Cap cap, double dash, double gap) {
  /** How a line ends. Butt ends come with cut-off corners, which are quicker than round ones. */
  public enum Cap {
    BUTT,
    ROUND,
    SQUARE
  }

  public static LineStyle solid(double width, Cap cap) {
    return new LineStyle(width, cap, 0, 0);
  }

  public static LineStyle dashed(double width, double dash, double gap) {
    return new LineStyle(width, Cap.BUTT, dash, gap);
  }
}
