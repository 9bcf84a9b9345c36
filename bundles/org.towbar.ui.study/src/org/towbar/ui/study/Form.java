package org.towbar.ui.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.study.Parameter;
import org.towbar.ui.widgets.Theme;

/** Rows of a label, a field and a line of help. Each row gives a reader of what is in it. */
final class Form {
  private final Composite parent;
  private final Runnable edited;

  Form(Composite parent, Runnable edited) {
    this.parent = parent;
    this.edited = edited;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 4).spacing(12, 2).applyTo(parent);
  }

  Supplier<String> text(String label, String help, String value) {
    label(label);
    Text field = new Text(parent, SWT.BORDER);
    field.setText(value);
    finish(field, help);
    return field::getText;
  }

  Supplier<Integer> choice(String label, String help, List<String> choices, int selected) {
    label(label);
    Combo field = new Combo(parent, SWT.READ_ONLY);
    choices.forEach(field::add);
    field.select(Math.max(0, selected));
    finish(field, help);
    return field::getSelectionIndex;
  }

  Supplier<String> keyword(String label, String help, List<String> choices, String value) {
    Supplier<Integer> index = choice(label, help, choices, choices.indexOf(value));
    return () -> choices.get(Math.max(0, index.get()));
  }

  /** Shows what a check refuses, and lets the page be finished only if it refuses nothing. */
  static void validate(WizardPage page, Runnable check) {
    try {
      check.run();
      page.setErrorMessage(null);
    } catch (IllegalArgumentException e) {
      page.setErrorMessage(e.getMessage());
    }
    page.setPageComplete(page.getErrorMessage() == null);
  }

  static Map<Parameter, String> read(Map<Parameter, Supplier<String>> fields) {
    Map<Parameter, String> typed = new EnumMap<>(Parameter.class);
    fields.forEach((parameter, field) -> typed.put(parameter, field.get()));
    return typed;
  }

  /** A field of several rows, each of two controls. */
  void rows(String label, Consumer<Composite> fill) {
    label(label);
    Composite list = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(list);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(list);
    fill.accept(list);
  }

  private void label(String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().indent(0, 6).applyTo(label);
  }

  private void finish(Control field, String help) {
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(field);
    field.addListener(SWT.Modify, event -> edited.run());
    field.addListener(SWT.Selection, event -> edited.run());
    new Label(parent, SWT.NONE).setVisible(false);
    Theme.tint(new Label(parent, SWT.NONE), Theme.Tone.MUTED).setText(help);
  }
}
