package org.towbar.ui.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.towbar.ui.workspace.Signal;

/** The light or dark theme, for whatever paints itself. Ordinary widgets follow it unasked. */
public final class Theme {
  /** Colours by their use. The tones for meaning stay apart for colour-blind readers. */
  public enum Tone {
    BACKGROUND(0xffffff, 0x262728),
    PANEL(0xf1f3f6, 0x353638),
    LINE(0xd3d8df, 0x4b4d50),
    TEXT(0x1d2530, 0xe6e8ea),
    MUTED(0x626d7c, 0xa3a8af),
    ACCENT(0x1769c4, 0x62aaf7),
    WARNING(0xa35f00, 0xf0b04a),
    ERROR(0xc2301f, 0xff8573);

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }
  }

  private static final Signal CHANGED = new Signal();
  private static boolean dark;

  private Theme() {}

  public static boolean isDark() {
    return dark;
  }

  public static void setDark(boolean value) {
    if (value != dark) {
      dark = value;
      CHANGED.fire();
    }
  }

  public static Signal changed() {
    return CHANGED;
  }

  public static Color color(Tone tone) {
    int rgb = dark ? tone.dark : tone.light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Keeps a control's text in a tone, through changes of theme. */
  public static <C extends Control> C tint(C control, Tone tone) {
    control.setData(Styler.TINT, tone);
    control.setForeground(color(tone));
    return control;
  }

  /**
   * Keeps the background of a control, and of those inside it, in a tone, through changes of theme.
   */
  public static <C extends Control> C fill(C control, Tone tone) {
    control.setData(Styler.FILL, tone);
    control.setBackground(color(tone));
    return control;
  }

  /** The system font, bold and scaled. It is shared: do not dispose of it. */
  public static Font heading(double scale) {
    Font system = JFaceResources.getDefaultFont();
    int height = (int) Math.round(system.getFontData()[0].getHeight() * scale);
    return JFaceResources.getResources()
        .create(FontDescriptor.createFrom(system).setStyle(SWT.BOLD).setHeight(height));
  }
}
