package org.towbar.ui.internal.guide;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A picture in a page, which shrinks if the page is narrower. It disposes of its image. */
final class PictureCanvas extends Canvas {
  private final Image image;

  PictureCanvas(Composite parent, Image image) {
    super(parent, SWT.NO_FOCUS);
    this.image = image;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> image.dispose());
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    Rectangle full = image.getBounds();
    int width = widthHint == SWT.DEFAULT ? full.width : Math.min(widthHint, full.width);
    return new Point(width, full.height * width / full.width);
  }

  private void paint(GC gc) {
    Rectangle full = image.getBounds();
    Point shown = computeSize(getSize().x, SWT.DEFAULT, false);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(image, 0, 0, full.width, full.height, 0, 0, shown.x, shown.y);
  }
}
