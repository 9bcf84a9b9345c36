package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.internal.Arrangements;
import org.towbar.ui.internal.WindowState;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Parts;

/** The View menu. */
public final class ViewHandlers {
  private ViewHandlers() {}

  public static final class ShowLayout {
    @Execute
    void execute(Parts parts) {
      parts.showLayout();
    }
  }

  public static final class ShowResults {
    @Execute
    void execute(Parts parts) {
      parts.showResults();
    }
  }

  public static final class Maximise {
    @Execute
    void execute(Arrangements arrangements) {
      arrangements.toggleMaximised();
    }
  }

  public static final class Reset {
    @Execute
    void execute(WindowState state) {
      state.reset();
    }
  }

  public static final class ToggleDark {
    @Execute
    void execute() {
      Theme.setDark(!Theme.isDark());
    }
  }
}
