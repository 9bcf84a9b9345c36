package org.towbar.ui.editor.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.sample.Sample;
import org.towbar.ui.workspace.OpenScenario;

class RandomEditsTest {
  private static final int EDITS = 400;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void hundredsOfEditsAreUndoneAndRedone(long seed) {
    OpenScenario open = new OpenScenario(Sample.scenario());
    RandomEdits edits = new RandomEdits(seed);
    List<Scenario> history = new ArrayList<>(List.of(open.scenario()));
    Set<Class<?>> kinds = new HashSet<>();
    while (history.size() <= EDITS) {
      Edit edit = edits.next(open.scenario().layout());
      Scenario before = open.scenario();
      if (attempt(open, edit)) {
        history.add(open.scenario());
        kinds.add(edit.getClass());
        if (edit instanceof RenameNodes
            || edit instanceof AddStands
            || edit instanceof PasteElements) {
          assertFlightsKeepTheirStands(before, open.scenario());
        }
      }
    }
    assertEquals(RandomEdits.KINDS, kinds.size(), kinds.toString());

    for (int i = EDITS; i > 0; i--) {
      assertEquals(history.get(i), open.scenario());
      open.commandStack().undo();
    }
    assertEquals(Sample.scenario(), open.scenario());
    assertFalse(open.commandStack().canUndo() || open.isDirty());

    for (int i = 1; i <= EDITS; i++) {
      open.commandStack().redo();
      assertEquals(history.get(i), open.scenario());
    }
    assertFalse(open.commandStack().canRedo());
  }

  private static boolean attempt(OpenScenario open, Edit edit) {
    try {
      EditCommand command = EditCommand.of(open, edit);
      open.commandStack().execute(command);
      return command.canExecute();
    } catch (IllegalArgumentException refusal) {
      // A refusal for the user is in order. One from the model means that the edit broke the graph.
      assertTrue(
          refusal.getMessage().matches("(A |An |The two|Edges can).*"), edit + ": " + refusal);
      return false;
    }
  }

  private static void assertFlightsKeepTheirStands(Scenario before, Scenario after) {
    for (int i = 0; i < before.flights().size(); i++) {
      Optional<String> was =
          before.layout().places().node(before.flights().get(i).origin()).map(Node::id);
      if (was.isPresent()) {
        assertEquals(
            was, after.layout().places().node(after.flights().get(i).origin()).map(Node::id));
      }
    }
  }
}
