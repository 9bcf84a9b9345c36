package org.towbar.ui.map;

import org.eclipse.swt.graphics.Color;

/** The two colour schemes of the chart. */
public enum ChartTheme {
  LIGHT,
  DARK;

  public static ChartTheme of(boolean dark) {
    return dark ? DARK : LIGHT;
  }

  /** One of two colours written as 0xRRGGBB. Colours need no disposing. */
  public Color choose(int light, int dark) {
    int rgb = this == LIGHT ? light : dark;
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
