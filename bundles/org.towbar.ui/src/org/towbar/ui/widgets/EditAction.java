package org.towbar.ui.widgets;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/**
 * The commands of the Edit menu whose meaning depends on where the focus is. A control says what it
 * does for each, and that holds for all controls inside it. Text fields keep their usual keys.
 */
public enum EditAction {
  CUT,
  COPY,
  PASTE,
  DELETE,
  SELECT_ALL,
  FIND;

  private record Binding(BooleanSupplier enabled, Runnable action) {}

  public void handle(Control control, Runnable action) {
    handle(control, () -> true, action);
  }

  public void handle(Control control, BooleanSupplier enabled, Runnable action) {
    control.setData(key(), new Binding(enabled, action));
  }

  /** What this command would do with the focus on a control; empty if it is disabled there. */
  public Optional<Runnable> at(@Nullable Control focus) {
    if (this != FIND && focus instanceof Text text) {
      return inField(text);
    }
    if (this != FIND
        && (focus instanceof Combo || focus instanceof StyledText || focus instanceof Spinner)) {
      // Unhandled, so that the key goes on to the field.
      return Optional.empty();
    }
    for (Control control = focus; control != null; control = control.getParent()) {
      if (control.getData(key()) instanceof Binding binding) {
        return binding.enabled().getAsBoolean() ? Optional.of(binding.action()) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Optional<Runnable> inField(Text text) {
    return switch (this) {
      case CUT -> Optional.of(text::cut);
      case COPY -> Optional.of(text::copy);
      case PASTE -> Optional.of(text::paste);
      case SELECT_ALL -> Optional.of(text::selectAll);
      case DELETE, FIND -> Optional.empty();
    };
  }

  private String key() {
    return EditAction.class.getName() + "." + name();
  }
}
