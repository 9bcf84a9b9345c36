package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Shell;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;

/**
 * Keeps the menus and the toolbar in step: what is enabled, what is ticked, what Undo would undo.
 */
final class CommandStates {
  private final Arrangements arrangements;

  @Inject
  CommandStates(
      Arrangements arrangements,
      Scenarios scenarios,
      Runs runs,
      Jobs jobs,
      LiveSolving live,
      IEventBroker events) {
    this.arrangements = arrangements;
    Shell shell = (Shell) arrangements.window().getWidget();
    Runnable update =
        () -> {
          Optional<CommandStack> history = scenarios.active().map(OpenScenario::commandStack);
          name("undo", "Undo", history.map(CommandStack::getUndoCommand));
          name("redo", "Redo", history.map(CommandStack::getRedoCommand));
          events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        };
    // Deferred, because a command joins the history only after it has changed the scenario.
    Runnable soon = () -> shell.getDisplay().timerExec(0, update);
    runs.changed().follow(shell, soon);
    jobs.changed().listen(shell, soon);
    Theme.changed().follow(shell, () -> arrangements.tick("item.dark", Theme.isDark()));
    live.switched()
        .follow(
            shell,
            () -> {
              arrangements.tick("item.live", live.isOn());
              arrangements.tick("tool.live", live.isOn());
            });
  }

  private void name(String item, String verb, Optional<Command> command) {
    String label =
        verb + command.map(Command::getLabel).map(text -> " " + Dialogs.literal(text)).orElse("");
    arrangements
        .find("org.towbar.ui.item." + item, MItem.class)
        .ifPresent(found -> found.setLabel(label));
    arrangements
        .find("org.towbar.ui.tool." + item, MItem.class)
        .ifPresent(found -> found.setTooltip(label));
  }
}
