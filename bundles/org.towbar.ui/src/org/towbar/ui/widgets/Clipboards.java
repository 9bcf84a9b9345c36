package org.towbar.ui.widgets;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system clipboard, as text. */
public final class Clipboards {
  private Clipboards() {}

  public static void copy(String text) {
    if (text.isEmpty()) {
      return;
    }
    clipboard().setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
  }

  /** Empty if the clipboard holds no text. */
  public static String paste() {
    return clipboard().getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
  }

  private static Clipboard clipboard() {
    Display display = Display.getCurrent();
    if (display.getData(Clipboards.class.getName()) instanceof Clipboard shared) {
      return shared;
    }
    Clipboard clipboard = new Clipboard(display);
    display.setData(Clipboards.class.getName(), clipboard);
    display.disposeExec(clipboard::dispose);
    return clipboard;
  }
}
