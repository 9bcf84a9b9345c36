package org.towbar.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Finds the window's parts, and moves between its two arrangements of them. */
public final class Arrangements implements Parts {
  static final String LAYOUT = "org.towbar.ui.arrangement.layout";
  static final String RESULTS = "org.towbar.ui.arrangement.results";

  private final IEclipseContext context;
  private final List<MUIElement> hidden = new ArrayList<>();

  Arrangements(IEclipseContext context) {
    this.context = context;
  }

  MWindow window() {
    return context.get(MApplication.class).getChildren().get(0);
  }

  EModelService model() {
    return context.get(EModelService.class);
  }

  EPartService partService() {
    return window().getContext().get(EPartService.class);
  }

  /** Finds an element anywhere in the window, its menus and toolbars included. */
  <T> Optional<T> find(String id, Class<T> type) {
    int everywhere = EModelService.ANYWHERE | EModelService.IN_MAIN_MENU | EModelService.IN_PART;
    return model().findElements(window(), id, type, null, everywhere).stream().findFirst();
  }

  MPartStack stack(String name) {
    return find("org.towbar.ui.stack." + name, MPartStack.class).orElseThrow();
  }

  @Override
  public void show(String partId) {
    find(partId, MPart.class).ifPresentOrElse(this::show, this::showResults);
  }

  void show(MPart part) {
    restore();
    MPerspective arrangement = model().getPerspectiveFor(part);
    // A view in a window of its own is in neither arrangement.
    if (arrangement != null) {
      switchTo(arrangement);
    }
    partService().showPart(part, EPartService.PartState.ACTIVATE);
  }

  @Override
  public void showLayout() {
    switchTo(find(LAYOUT, MPerspective.class).orElseThrow());
  }

  @Override
  public void showResults() {
    switchTo(find(RESULTS, MPerspective.class).orElseThrow());
  }

  /** Makes the result views' widgets unseen, which would otherwise hold up the first result. */
  void prepareResults() {
    MPerspective results = find(RESULTS, MPerspective.class).orElseThrow();
    if (results.getWidget() == null
        && context.get(IPresentationEngine.class).createGui(results) instanceof Composite views) {
      views.setVisible(false);
      views.getParent().layout();
    }
  }

  private void switchTo(MPerspective arrangement) {
    if (model().getActivePerspective(window()) != arrangement) {
      restore();
      // The switch brings up the tab that was last used there, which may since have been displaced.
      Scenarios scenarios = context.get(Scenarios.class);
      Optional<OpenScenario> active = scenarios.active();
      if (arrangement.getWidget() instanceof Control prepared) {
        // While it is hidden, its view could not take the focus that the switch gives it.
        prepared.setVisible(true);
      }
      partService().switchPerspective(arrangement);
      active.ifPresent(scenarios::activate);
      keepKeyboard();
    }
    tick("tool.showLayout", LAYOUT.equals(arrangement.getElementId()));
    tick("tool.showResults", RESULTS.equals(arrangement.getElementId()));
  }

  /** A view with nothing to show yet takes no focus, and without any the window's keys are dead. */
  private void keepKeyboard() {
    MPart part = partService().getActivePart();
    if (part != null && part.getWidget() instanceof Composite view) {
      Control focus = view.getDisplay().getFocusControl();
      if (view.getDisplay().getActiveShell() == view.getShell()
          && (focus == null || !focus.isVisible())) {
        view.forceFocus();
      }
    }
  }

  /** Sets a menu item's or tool button's check mark. */
  void tick(String item, boolean on) {
    find("org.towbar.ui." + item, MItem.class).ifPresent(found -> found.setSelected(on));
  }

  @Override
  public void execute(String commandId) {
    IEclipseContext active = window().getContext().getActiveLeaf();
    ParameterizedCommand command = active.get(ECommandService.class).createCommand(commandId);
    EHandlerService handlers = active.get(EHandlerService.class);
    if (command != null && handlers.canExecute(command)) {
      handlers.executeHandler(command);
    }
  }

  /** Gives the active part's stack the whole window, or gives the others their room back. */
  public void toggleMaximised() {
    MPart part = partService().getActivePart();
    if (!hidden.isEmpty() || part == null || model().getPerspectiveFor(part) == null) {
      restore();
      return;
    }
    for (MUIElement kept = part.getParent();
        !(kept instanceof MPerspective);
        kept = kept.getParent()) {
      for (MUIElement sibling : kept.getParent().getChildren()) {
        if (sibling != kept && sibling.isVisible()) {
          hidden.add(sibling);
        }
      }
    }
    hidden.forEach(element -> element.setVisible(false));
  }

  void restore() {
    hidden.forEach(element -> element.setVisible(true));
    hidden.clear();
  }
}
