package org.towbar.ui.results.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.towbar.ui.widgets.Theme;

/** A canvas that is drawn with a {@link Pen}, whose marks give it tooltips and answer clicks. */
public abstract class Surface extends Canvas {
  private List<Pen.Mark> marks = List.of();
  private Consumer<Object> picked = subject -> {};

  protected Surface(Composite parent, int style) {
    super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    Theme.changed().listen(this, this::redraw);
    Tooltips.follow(this, event -> markAt(event.x, event.y).map(mark -> mark.tip().get()));
    addListener(
        SWT.MouseDown,
        event -> {
          Object subject = markAt(event.x, event.y).map(Pen.Mark::subject).orElse(null);
          if (event.button == 1 && subject != null) {
            picked.accept(subject);
          }
        });
  }

  /** Draws everything, on a ground that has been cleared. */
  protected abstract void draw(Pen pen, Rectangle area);

  /** Tells of each click on a mark that has a subject. */
  public void onPick(Consumer<Object> listener) {
    picked = listener;
  }

  /** The marks of the last painting. */
  public List<Pen.Mark> marks() {
    return marks;
  }

  private void paint(GC gc) {
    Pen pen = new Pen(gc, Inks.current());
    pen.fill(getClientArea(), pen.inks().paper());
    draw(pen, getClientArea());
    marks = pen.marks();
  }

  private Optional<Pen.Mark> markAt(int x, int y) {
    return marks.stream().filter(mark -> mark.area().contains(x, y)).reduce((under, over) -> over);
  }
}
