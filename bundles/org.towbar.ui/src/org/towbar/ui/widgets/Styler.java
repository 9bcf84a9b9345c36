package org.towbar.ui.widgets;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/**
 * Colours every ordinary widget from the theme's tones, as it appears and when the theme changes.
 */
public final class Styler {
  static final String TINT = "org.towbar.ui.tint";
  static final String FILL = "org.towbar.ui.fill";

  /** GTK and Cocoa draw good dark fields and buttons; Windows must be given the colours. */
  private static final boolean COLOUR_FIELDS = "win32".equals(SWT.getPlatform());

  private Styler() {}

  public static void install(Display display) {
    switchNativeTheme();
    display.addListener(SWT.Skin, event -> style(event.widget));
    Theme.changed()
        .listen(
            () -> {
              switchNativeTheme();
              for (Shell shell : display.getShells()) {
                shell.reskin(SWT.ALL);
              }
            });
  }

  /** SWT has this switch on each platform, but in none of them as API. */
  private static void switchNativeTheme() {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, Theme.isDark());
    } catch (ReflectiveOperationException e) {
      ILog.of(Styler.class).warn("Menus and scroll bars keep the system's theme", e);
    }
  }

  private static void style(Widget widget) {
    Color text =
        Theme.color(widget.getData(TINT) instanceof Theme.Tone tone ? tone : Theme.Tone.TEXT);
    if (widget instanceof CTabFolder folder) {
      styleTabs(folder);
    } else if (widget instanceof Table table) {
      paint(table, text, Theme.Tone.BACKGROUND);
      table.setHeaderBackground(Theme.color(Theme.Tone.PANEL));
      table.setHeaderForeground(text);
    } else if (widget instanceof Tree tree) {
      paint(tree, text, Theme.Tone.BACKGROUND);
      tree.setHeaderBackground(Theme.color(Theme.Tone.PANEL));
      tree.setHeaderForeground(text);
    } else if (widget instanceof Control control && !paintsItself(control)) {
      paint(control, text, backgroundOf(control));
      if (control instanceof Link link) {
        link.setLinkForeground(Theme.color(Theme.Tone.ACCENT));
      }
    }
  }

  private static boolean paintsItself(Control control) {

    boolean field =
        control instanceof Text && (control.getStyle() & SWT.READ_ONLY) == 0
            || control instanceof Combo
            || control instanceof Spinner;
    boolean drawing =
        control instanceof Canvas
            && !(control instanceof Shell
                || control instanceof StyledText
                || control instanceof CLabel);
    return drawing
        || control instanceof ProgressBar
        || (control instanceof Button || field) && !COLOUR_FIELDS;
  }

  /** A view's content lies on the background, and all around the views is panel. */
  private static Theme.Tone backgroundOf(Control control) {
    for (Control outer = control; !(outer instanceof Shell); outer = outer.getParent()) {
      if (outer.getData(FILL) instanceof Theme.Tone tone) {
        return tone;
      }
      if (outer.getParent() instanceof CTabFolder folder) {
        return folder.getTopRight() == outer ? Theme.Tone.PANEL : Theme.Tone.BACKGROUND;
      }
    }
    return Theme.Tone.PANEL;
  }

  private static void paint(Control control, Color text, Theme.Tone background) {
    control.setForeground(text);
    control.setBackground(Theme.color(background));
  }

  private static void styleTabs(CTabFolder folder) {
    paint(folder, Theme.color(Theme.Tone.MUTED), Theme.Tone.PANEL);
    folder.setSelectionForeground(Theme.color(Theme.Tone.TEXT));
    folder.setSelectionBackground(Theme.color(Theme.Tone.BACKGROUND));
    folder.setUnselectedCloseVisible(false);
    if (!(folder.getRenderer() instanceof FlatTabs)) {
      folder.setRenderer(new FlatTabs(folder));
    }
  }
}
