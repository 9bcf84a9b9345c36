package org.towbar.ui.scenario.settings;

import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** An entry's label and its field. It applies on Enter, on a choice, or on leaving the field. */
final class EntryField extends Composite {
  static final int WIDTH = 320;

  private final SettingEntry entry;
  private final Scenarios scenarios;
  private final BiConsumer<String, Theme.Tone> say;
  private final Label label;
  private final Control field;

  EntryField(
      Composite parent,
      SettingEntry entry,
      Scenarios scenarios,
      BiConsumer<String, Theme.Tone> say) {
    super(parent, SWT.NONE);
    this.entry = entry;
    this.scenarios = scenarios;
    this.say = say;
    boolean prose = entry.standard().isEmpty();
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
    label = new Label(this, SWT.WRAP);
    label.setText(entry.label());
    label.setToolTipText(entry.explanation());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!prose, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(label);
    field = entry.choices().isEmpty() ? textField() : choiceField();
    field.setToolTipText(entry.explanation());
    GridData size =
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(prose, false).create();

    size.widthHint = field instanceof Combo ? 125 : 70;
    field.setLayoutData(size);
    field.addListener(SWT.FocusIn, event -> say.accept(entry.explanation(), Theme.Tone.MUTED));
    scenarios.changed().follow(this, this::refresh);
  }

  private Text textField() {
    Text text = new Text(this, SWT.BORDER);
    text.addListener(SWT.DefaultSelection, event -> apply(text.getText()));
    text.addListener(
        SWT.FocusOut,
        event -> {
          apply(text.getText());
          refresh();
        });
    return text;
  }

  private Combo choiceField() {
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(entry.choices().toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> apply(combo.getText()));
    // Scrolling the page past a list must not change it.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  private void apply(String text) {
    try {
      scenarios
          .active()
          .ifPresent(
              open ->
                  open.edit(
                      "change " + entry.label(), scenario -> entry.write().apply(scenario, text)));
      say.accept(entry.explanation(), Theme.Tone.MUTED);
    } catch (IllegalArgumentException e) {
      say.accept(
          entry.label() + ": " + Dialogs.describe(e.getCause() == null ? e : e.getCause()),
          Theme.Tone.ERROR);
    }
  }

  private void refresh() {
    scenarios.active().map(OpenScenario::scenario).ifPresent(this::show);
  }

  private void show(Scenario scenario) {
    String value = entry.read().apply(scenario);
    Theme.tint(label, entry.isChanged(scenario) ? Theme.Tone.ACCENT : Theme.Tone.TEXT);
    if (field instanceof Text text && !text.getText().equals(value)) {
      text.setText(value);
    } else if (field instanceof Combo combo && !combo.getText().equals(value)) {
      if (combo.indexOf(value) < 0) {
        // A file may name a solver that is not installed here.
        combo.add(value);
      }
      combo.select(combo.indexOf(value));
    }
  }
}
