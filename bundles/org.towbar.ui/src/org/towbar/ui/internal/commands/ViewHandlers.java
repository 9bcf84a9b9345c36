package org.towbar.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.towbar.ui.internal.Arrangements;
import org.towbar.ui.internal.ViewPlaces;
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
    void execute(ViewPlaces places) {
      places.reset();
    }
  }

  public static final class Detach {
    @CanExecute
    boolean canExecute(EPartService parts) {
      MPart view = parts.getActivePart();
      return view != null && !view.getTags().contains(IPresentationEngine.NO_MOVE);
    }

    @Execute
    void execute(EPartService parts, ViewPlaces places) {
      places.detach(parts.getActivePart());
    }
  }

  public static final class ToggleDark {
    @Execute
    void execute() {
      Theme.setDark(!Theme.isDark());
    }
  }
}
