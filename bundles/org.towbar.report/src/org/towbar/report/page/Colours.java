package org.towbar.report.page;

import java.util.List;

/** The colours of pages and maps, as {@code #rrggbb}. */
public final class Colours {
  public static final String INK = "#1b2733";
  public static final String MUTED = "#566573";
  public static final String GRID = "#e2e7ec";
  public static final String PAPER = "#ffffff";

  /** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
  private static final List<String> SERIES =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555");

  private Colours() {}

  public static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }
}
