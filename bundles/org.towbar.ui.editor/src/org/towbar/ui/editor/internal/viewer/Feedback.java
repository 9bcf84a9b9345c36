package org.towbar.ui.editor.internal.viewer;

import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Overlay;
import org.towbar.ui.map.MapCanvas;

/** What the tools show over the map: a preview, and a line of help in the top left corner. */
public final class Feedback implements Overlay {
  private static final Overlay NOTHING = pen -> {};
  private static final int REFUSAL_MS = 5000;

  private final MapCanvas map;
  private final Runnable forgetRefusal = () -> refuse("");
  private Overlay preview = NOTHING;
  private String prompt = "";
  private String description = "";
  private String refusal = "";

  Feedback(MapCanvas map) {
    this.map = map;
  }

  public void show(Overlay value) {
    preview = value;
    redraw();
  }

  public void erase() {
    if (preview != NOTHING) {
      show(NOTHING);
    }
  }

  /** Says what the tool expects next. */
  public void prompt(String text) {
    prompt = text;
    redraw();
  }

  /** Says what is under the mouse, in place of the prompt. */
  public void describe(String text) {
    description = text;
    redraw();
  }

  /** Says for a few seconds why something could not be done. */
  public void refuse(String text) {
    refusal = text;
    redraw();
    if (!text.isEmpty()) {
      map.getDisplay().timerExec(REFUSAL_MS, forgetRefusal);
    }
  }

  /** The line of help that is showing. */
  public String text() {
    return !refusal.isEmpty() ? refusal : !description.isEmpty() ? description : prompt;
  }

  private void redraw() {
    if (!map.isDisposed()) {
      map.redraw();
    }
  }

  @Override
  public void paint(MapPen pen) {
    preview.paint(pen);
    if (!text().isEmpty()) {
      pen.note(text(), 12, 9, pen.colour(refusal.isEmpty() ? Ink.TEXT : Ink.CLOSED));
    }
  }
}
