package org.towbar.ui.internal;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MToolItem;
import org.towbar.plugins.Services;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.ui.views.ResultView;
import org.towbar.ui.widgets.Dialogs;

/**
 * Adds to the model what installed services offer: a tab for each view, an item for each solver.
 */
final class Contributions {
  private final MApplication application;
  private final Arrangements arrangements;

  @Inject
  Contributions(MApplication application, Arrangements arrangements) {
    this.application = application;
    this.arrangements = arrangements;
  }

  void add() {
    Services.all(ResultView.class).forEach(this::addView);
    MMenu inMenuBar = arrangements.find("org.towbar.ui.menu.solvers", MMenu.class).orElseThrow();
    MMenu underButton =
        arrangements.find("org.towbar.ui.tool.solve", MToolItem.class).orElseThrow().getMenu();
    for (Solver solver : InstalledSolvers.working()) {
      inMenuBar.getChildren().add(solveItem(solver));
      underButton.getChildren().add(solveItem(solver));
    }
  }

  private void addView(ResultView view) {
    MPart part = arrangements.model().createModelElement(MPart.class);
    part.setElementId("org.towbar.ui.view." + arrangements.stack("stage").getChildren().size());
    part.setLabel(Dialogs.literal(PluginViewPart.titleOf(view)));
    part.setTooltip("From " + Services.providerOf(view));
    String icon = PluginViewPart.iconOf(view);
    part.setIconURI(icon.isEmpty() ? null : icon);
    part.setContributionURI("bundleclass://org.towbar.ui/" + PluginViewPart.class.getName());
    part.getTransientData().put(PluginViewPart.VIEW, view);
    arrangements.stack("stage").getChildren().add(part);
  }

  private MHandledMenuItem solveItem(Solver solver) {
    MParameter method = arrangements.model().createModelElement(MParameter.class);
    method.setName("method");
    method.setValue(solver.id());
    MHandledMenuItem item = arrangements.model().createModelElement(MHandledMenuItem.class);
    item.setLabel(Dialogs.literal(solver.id() + ": " + solver.label()));
    item.setCommand(application.getCommand("org.towbar.ui.solve"));
    item.getParameters().add(method);
    return item;
  }
}
