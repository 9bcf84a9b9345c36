package org.towbar.ui.testing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.towbar.ui.widgets.EditAction;

/**
 * Mouse and key events, sent straight to a control's listeners because posted ones miss on GTK.
 * Each gesture is one turn of the UI thread, so that no real event can come between its steps.
 */
public final class Gestures {
  private Gestures() {}

  public static void click(Control control, Point at) {
    click(control, at, SWT.NONE);
  }

  public static void click(Control control, Point at, int modifiers) {
    Ui.act(() -> press(control, at, modifiers, 1));
  }

  public static void doubleClick(Control control, Point at) {
    Ui.act(
        () -> {
          press(control, at, SWT.NONE, 1);
          mouse(control, SWT.MouseDown, at, SWT.NONE, 2);
          mouse(control, SWT.MouseDoubleClick, at, SWT.NONE, 2);
          mouse(control, SWT.MouseUp, at, SWT.BUTTON1, 2);
        });
  }

  public static void drag(Control control, Point from, Point to) {
    Ui.act(
        () -> {
          mouse(control, SWT.MouseMove, from, SWT.NONE, 0);
          mouse(control, SWT.MouseDown, from, SWT.NONE, 1);
          mouse(
              control,
              SWT.MouseMove,
              new Point((from.x + to.x) / 2, (from.y + to.y) / 2),
              SWT.BUTTON1,
              0);
          mouse(control, SWT.MouseMove, to, SWT.BUTTON1, 0);
          mouse(control, SWT.MouseUp, to, SWT.BUTTON1, 1);
        });
  }

  /** Presses a key that the control itself listens for, such as {@code SWT.CR} or {@code 't'}. */
  public static void key(Control control, int keyCode) {
    Ui.act(
        () -> {
          for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            Event event = new Event();
            event.keyCode = keyCode;
            event.character = (keyCode & SWT.KEYCODE_BIT) == 0 ? (char) keyCode : 0;
            send(control, type, event);
          }
        });
  }

  /** Replaces a field's text, and presses Enter. */
  public static void enter(Text field, String text) {
    Ui.act(
        () -> {
          field.setText(text);
          send(field, SWT.DefaultSelection, new Event());
        });
  }

  /** Picks a command of the Edit menu as if the focus were on a control. */
  public static void edit(Control control, EditAction action) {
    Ui.act(Ui.await(action + " to be enabled", () -> action.at(control)));
  }

  private static void press(Control control, Point at, int modifiers, int count) {
    mouse(control, SWT.MouseMove, at, modifiers, 0);
    mouse(control, SWT.MouseDown, at, modifiers, count);
    mouse(control, SWT.MouseUp, at, modifiers | SWT.BUTTON1, count);
  }

  private static void mouse(Control control, int type, Point at, int state, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = state;
    event.count = count;
    send(control, type, event);
  }

  private static void send(Widget widget, int type, Event event) {
    if (!widget.isDisposed()) {
      widget.notifyListeners(type, event);
    }
  }
}
