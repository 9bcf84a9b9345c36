package org.towbar.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Flat tabs in the theme's tones, with an accent line over the selected one. */
@NonNullByDefault({})
final class FlatTabs extends CTabFolderRenderer {
  private static final int HEIGHT = 28;

  FlatTabs(CTabFolder folder) {
    super(folder);
    folder.setBorderVisible(true);
    folder.setHighlightEnabled(false);
    folder.setTabHeight(Math.max(HEIGHT, folder.getTabHeight()));
  }

  @Override
  protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
    Rectangle trim = super.computeTrim(part, state, x, y, width, height);
    if (part >= 0) {
      trim.x -= 4;
      trim.width += 10;
    }
    return trim;
  }

  @Override
  protected void draw(int part, int state, Rectangle bounds, GC gc) {
    super.draw(part, state, bounds, gc);
    gc.setForeground(Theme.color(Theme.Tone.LINE));
    Point size = parent.getSize();
    int bottom = parent.getTabHeight() + 1;
    if (part == PART_HEADER || part == PART_BODY) {
      gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
      gc.drawLine(0, bottom, size.x, bottom);
    } else if (part >= 0 && (state & SWT.SELECTED) != 0 && parent.getItem(part).isShowing()) {
      gc.drawLine(0, bottom, bounds.x - 1, bottom);
      gc.drawLine(bounds.x + bounds.width - 1, bottom, size.x, bottom);
      gc.drawLine(bounds.x - 1, 0, bounds.x - 1, bottom);
      gc.drawLine(bounds.x + bounds.width - 1, 0, bounds.x + bounds.width - 1, bottom);
      gc.setBackground(Theme.color(Theme.Tone.ACCENT));
      gc.fillRectangle(bounds.x - 1, 0, bounds.width + 1, 2);
    } else if (part >= 0 && bounds.width > 0) {
      gc.setForeground(Theme.color(Theme.Tone.PANEL));
      gc.drawLine(bounds.x + bounds.width - 1, 1, bounds.x + bounds.width - 1, bottom - 1);
    }
  }
}
