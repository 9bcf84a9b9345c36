package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.towbar.ui.files.Saving;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;

/** Keeps one map tab for each open scenario, with the active one on top; or else the welcome. */
final class MapTabs {
  private static final String MAP = "org.towbar.ui.editor.map";

  private final Scenarios scenarios;
  private final Arrangements arrangements;
  private final MPartStack stack;
  private final Map<OpenScenario, MPart> tabs = new LinkedHashMap<>();
  private final MPart welcome;
  private boolean updating;

  @Inject
  MapTabs(
      Scenarios scenarios,
      Arrangements arrangements,
      Saving saving,
      SharedSelection selection,
      IEventBroker events) {
    this.scenarios = scenarios;
    this.arrangements = arrangements;
    stack = arrangements.stack("maps");
    welcome = WelcomePart.model(arrangements.model(), WelcomePart.ID + ".alone");
    welcome.getTags().add(IPresentationEngine.NO_MOVE);
    scenarios.changed().listen(this::update);
    arrangements.window().getContext().set(ISaveHandler.class, new AskToSave(saving));
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        event -> {
          if (!updating && event.getProperty(UIEvents.EventTags.ELEMENT) == stack) {
            scenarioOf(stack.getSelectedElement()).ifPresent(scenarios::activate);
          }
        });
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_CHILDREN,
        event -> {
          if (!updating
              && event.getProperty(UIEvents.EventTags.ELEMENT) == stack
              && UIEvents.isREMOVE(event)) {
            Display.getCurrent().asyncExec(this::closeThoseWithoutTab);
          }
        });
  }

  static Optional<OpenScenario> scenarioOf(@Nullable MUIElement part) {
    return part != null && part.getTransientData().get(Parts.SCENARIO) instanceof OpenScenario open
        ? Optional.of(open)
        : Optional.empty();
  }

  private void closeThoseWithoutTab() {
    Map.copyOf(tabs)
        .forEach(
            (open, part) -> {
              if (part.getParent() == null) {
                scenarios.close(open);
              }
            });
  }

  void update() {
    if (updating) {
      return;
    }
    updating = true;
    try {
      List<OpenScenario> open = scenarios.all();
      open.forEach(scenario -> label(tabs.computeIfAbsent(scenario, this::addTab), scenario));
      if (open.isEmpty() && welcome.getParent() == null) {
        arrangements
            .find(WelcomePart.ID, MPart.class)
            .ifPresent(arrangements.partService()::hidePart);
        welcome.setToBeRendered(true);
        stack.getChildren().add(welcome);
      }
      bringToTop(scenarios.active().map(tabs::get).orElse(welcome));
      for (OpenScenario scenario : List.copyOf(tabs.keySet())) {
        if (!open.contains(scenario)) {
          remove(tabs.remove(scenario));
        }
      }
      if (!open.isEmpty()) {
        remove(welcome);
      }
    } finally {
      updating = false;
    }
  }

  private MPart addTab(OpenScenario scenario) {
    MPart part = arrangements.partService().createPart(MAP);
    if (part == null) {
      // Without the editor's bundle, the flights, the settings and the results still work.
      part = WelcomePart.model(arrangements.model(), MAP);
    }
    part.setCloseable(true);
    part.getTags().addAll(List.of(EPartService.REMOVE_ON_HIDE_TAG, IPresentationEngine.NO_MOVE));
    part.getTransientData().put(Parts.SCENARIO, scenario);
    label(part, scenario);
    stack.getChildren().add(part);
    return part;
  }

  private static void label(MPart part, OpenScenario scenario) {
    part.setLabel(Dialogs.literal(scenario.title()));
    part.setTooltip(scenario.file().map(Path::toString).orElse("Not saved yet"));
    part.setDirty(scenario.isDirty());
  }

  private void bringToTop(MPart part) {
    if (stack.getSelectedElement() != part && part.getParent() != null) {
      stack.setSelectedElement(part);
      if (arrangements.model().getActivePerspective(arrangements.window())
          == arrangements.model().getPerspectiveFor(part)) {
        arrangements.partService().activate(part);
      }
    }
  }

  private void remove(MPart part) {
    if (part.getParent() != null) {
      part.setToBeRendered(false);
      stack.getChildren().remove(part);
    }
  }
}
