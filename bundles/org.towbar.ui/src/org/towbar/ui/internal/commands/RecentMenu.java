package org.towbar.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.widgets.Dialogs;

/** Fills File > Open Recent. */
public final class RecentMenu {
  @AboutToShow
  void fill(List<MMenuElement> items, Preferences preferences, EModelService model) {
    for (Path file : preferences.recentFiles()) {
      MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
      item.setLabel(Dialogs.literal(file.getFileName() + "  (" + file.getParent() + ")"));
      item.setObject(new OpenFile(file));
      items.add(item);
    }
    if (items.isEmpty()) {
      MDirectMenuItem none = model.createModelElement(MDirectMenuItem.class);
      none.setLabel("No files yet");
      none.setEnabled(false);
      items.add(none);
    }
  }

  record OpenFile(Path file) {
    @Execute
    void execute(FileOpening opening) {
      opening.open(file);
    }
  }
}
