package org.towbar.ui.editor.internal.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.ui.editor.internal.commands.Edit;

/** The label and the control of one property, for those of the selected elements that have it. */
final class PropertyRow<T> {
  private static final String VARIOUS = "various";
  private static final int LABEL_DIGITS = 12;

  private final Property<T> property;
  private final Predicate<Supplier<Edit>> perform;
  private final Composite line;
  private final Control control;
  private List<T> targets = List.of();
  private boolean typed;
  private boolean refused;

  /** The action makes the edit, performs it, and tells whether it was accepted. */
  PropertyRow(
      Composite parent, Property<T> property, Predicate<Supplier<Edit>> perform, Runnable leave) {
    this.property = property;
    this.perform = perform;
    // Each row has its own parent, because GTK complains at every repaint of a hidden combo's.
    line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    Label label = new Label(line, SWT.WRAP);
    label.setText("0".repeat(LABEL_DIGITS));
    int width = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    label.setText(property.label());
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    control =
        switch (property.style()) {
          case TEXT -> field(line, leave);
          case CHECK -> checkBox(line);
          case CHOICE -> choice(line);
        };
    control.setToolTipText(property.tooltip());
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(control);
  }

  private Text field(Composite parent, Runnable leave) {
    Text text = new Text(parent, SWT.BORDER);
    text.addListener(SWT.Modify, event -> typed = true);
    text.addListener(SWT.FocusOut, event -> commitTyping());
    text.addListener(SWT.FocusOut, event -> text.clearSelection());
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          commitTyping();
          if (!refused) {
            leave.run();
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            show(targets);
            leave.run();
          }
        });
    return text;
  }

  private Button checkBox(Composite parent) {
    Button box = new Button(parent, SWT.CHECK);
    box.addListener(
        SWT.Selection, event -> set(Boolean.toString(box.getGrayed() || box.getSelection())));
    return box;
  }

  private Combo choice(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> set(combo.getText()));
    // Scrolling the view past it must not change the layout.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /** Applies what has been typed and not yet entered. */
  void commitTyping() {
    if (typed && control instanceof Text text) {
      typed = false;
      set(text.getText());
    }
  }

  private void set(String value) {
    List<T> elements = targets;
    if (!elements.isEmpty()) {
      refused = !perform.test(() -> property.edit().apply(elements, value));
    }
  }

  /** Shows the property of these elements, and tells whether the row came or went. */
  boolean show(List<T> elements) {
    targets = elements.stream().filter(property.applies()).toList();
    if (!targets.isEmpty()) {
      fill(common(property.value()));
    }
    typed = false;
    refused = false;
    return Visibility.set(line, !targets.isEmpty());
  }

  private Optional<String> common(Function<T, String> read) {
    String first = read.apply(targets.get(0));
    return targets.stream().allMatch(each -> read.apply(each).equals(first))
        ? Optional.of(first)
        : Optional.empty();
  }

  private void fill(Optional<String> value) {
    if (control instanceof Text text) {
      text.setMessage(value.flatMap(same -> common(property.blank())).orElse(VARIOUS));
      if (!text.getText().equals(value.orElse(""))) {
        text.setText(value.orElse(""));
        text.setSelection(0);
      }
    } else if (control instanceof Button box) {
      box.setGrayed(value.isEmpty());
      box.setSelection(value.map(Boolean::parseBoolean).orElse(true));
    } else if (control instanceof Combo combo) {
      List<String> choices = property.choices().apply(targets);
      if (!choices.equals(List.of(combo.getItems()))) {
        combo.setItems(choices.toArray(String[]::new));
      }
      value
          .filter(choices::contains)
          .ifPresentOrElse(same -> combo.select(choices.indexOf(same)), combo::deselectAll);
    }
  }

  /** Takes the focus if the row is showing, with its text ready to be typed over. */
  boolean focus() {
    if (control instanceof Text text) {
      text.selectAll();
    }
    return !targets.isEmpty() && control.setFocus();
  }
}
