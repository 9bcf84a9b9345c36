package org.towbar.ui.workspace;

import java.util.function.UnaryOperator;
import org.eclipse.gef.commands.Command;
import org.towbar.model.Scenario;

/**
 * Swaps a scenario for a changed one. The change is applied when the command is executed, so it is
 * cheap to create while dragging, and several can be chained in a compound command.
 */
public class ChangeScenario extends Command {
  private final OpenScenario target;
  private final UnaryOperator<Scenario> change;
  private Scenario before;
  private Scenario after;

  public ChangeScenario(OpenScenario target, String label, UnaryOperator<Scenario> change) {
    super(label);
    this.target = target;
    this.change = change;
    before = target.scenario();
    after = before;
  }

  @Override
  public void execute() {
    before = target.scenario();
    after = change.apply(before);
    redo();
  }

  @Override
  public void undo() {
    target.set(before);
  }

  @Override
  public void redo() {
    target.set(after);
  }
}
