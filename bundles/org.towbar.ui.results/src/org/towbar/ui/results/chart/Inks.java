package org.towbar.ui.results.chart;

import org.eclipse.swt.graphics.Color;
import org.towbar.ui.widgets.Theme;

/**
 * The colours of a drawing. The hues are Okabe and Ito's, which stay distinct under the common
 * kinds of colour blindness.
 */
public record Inks(boolean dark, Color paper, Color text) {
  private static final int[] LIGHT_SERIES = {
    0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0x5A5A5A, 0xB8A900
  };
  private static final int[] DARK_SERIES = {
    0x3D9AD6, 0xF0B030, 0x20B98C, 0xF0742A, 0xA5D8F5, 0xDB8FB9, 0xB0B0B0, 0xF0E442
  };

  /** The inks of the theme that is on. */
  public static Inks current() {
    return new Inks(
        Theme.isDark(), Theme.color(Theme.Tone.BACKGROUND), Theme.color(Theme.Tone.TEXT));
  }

  public static Color rgb(int hex) {
    return new Color(hex >> 16, hex >> 8 & 0xFF, hex & 0xFF);
  }

  /** The colour that lies a share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + (to.getRed() - from.getRed()) * share),
        (int) Math.round(from.getGreen() + (to.getGreen() - from.getGreen()) * share),
        (int) Math.round(from.getBlue() + (to.getBlue() - from.getBlue()) * share));
  }

  /** The colour of a series; they repeat after eight. */
  public Color series(int index) {
    int[] hues = dark ? DARK_SERIES : LIGHT_SERIES;
    return rgb(hues[index % hues.length]);
  }

  /** For text of second rank, such as tick labels. */
  public Color muted() {
    return mix(paper, text, 0.68);
  }

  public Color grid() {
    return mix(paper, text, 0.12);
  }

  /** The ground behind whatever is selected. */
  public Color selection() {
    return mix(paper, series(0), dark ? 0.35 : 0.18);
  }
}
