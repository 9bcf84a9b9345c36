package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.towbar.ui.files.Preferences;

/** Remembers the window's place on the screen. */
final class WindowState {
  private final Arrangements arrangements;
  private final Preferences preferences;
  private final Display display;

  @Inject
  WindowState(Arrangements arrangements, Preferences preferences, Display display) {
    this.arrangements = arrangements;
    this.preferences = preferences;
    this.display = display;
  }

  void restore() {
    MWindow window = arrangements.window();
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    int width = Math.min(screen.width, Math.max(640, preferences.number("window.width", 1600)));
    int height = Math.min(screen.height, Math.max(480, preferences.number("window.height", 1000)));
    window.setWidth(width);
    window.setHeight(height);
    window.setX(preferences.number("window.x", screen.x + (screen.width - width) / 2));
    window.setY(preferences.number("window.y", screen.y + (screen.height - height) / 2));
    if (preferences.is("window.maximised", width == screen.width)) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
  }

  void save() {
    MWindow window = arrangements.window();
    Map<String, Object> values = new HashMap<>();
    values.put("window.x", window.getX());
    values.put("window.y", window.getY());
    values.put("window.width", window.getWidth());
    values.put("window.height", window.getHeight());
    values.put(
        "window.maximised", window.getWidget() instanceof Shell shell && shell.getMaximized());

    preferences.setAll(values);
  }
}
