package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.ui.internal.AboutDialog;
import org.towbar.ui.internal.Session;
import org.towbar.ui.internal.guide.GuideWindow;
import org.towbar.ui.widgets.Dialogs;

/** The Help menu. */
public final class HelpHandlers {
  private HelpHandlers() {}

  public static final class Welcome {
    @Execute
    void execute(Session session) {
      session.showWelcome();
    }
  }

  public static final class Guide {
    @Execute
    void execute() {
      GuideWindow.show();
    }
  }

  public static final class About {
    @Execute
    void execute() {
      new AboutDialog(Dialogs.shell()).open();
    }
  }
}
