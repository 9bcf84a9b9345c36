package org.towbar.ui.study;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.model.Scenario;
import org.towbar.study.StudyKind;
import org.towbar.ui.widgets.Theme;

/** The wizard's first page: the question. */
final class KindPage extends WizardPage {
  private final StudyKind initial;
  private final Consumer<StudyKind> chosen;

  KindPage(Scenario scenario, StudyKind initial, Consumer<StudyKind> chosen) {
    super("kind");
    this.initial = initial;
    this.chosen = chosen;
    setTitle("What do you want to know?");
    setDescription("A study solves many versions of " + scenario.name() + " in the background.");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 4).spacing(0, 2).applyTo(page);
    for (StudyKind kind : StudyKind.values()) {
      Button radio = new Button(page, SWT.RADIO);
      radio.setText(kind.title());
      if (kind == initial) {
        radio.setSelection(true);
        // Arrow keys move from the focused button, which must therefore be the chosen one.
        radio.getDisplay().asyncExec(() -> focus(radio));
      }
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection()) {
              chosen.accept(kind);
            }
          });
      GridDataFactory.fillDefaults().indent(0, 10).applyTo(radio);
      Label question = Theme.tint(new Label(page, SWT.NONE), Theme.Tone.MUTED);
      question.setText(kind.question());
      GridDataFactory.fillDefaults().indent(24, 0).applyTo(question);
    }
    setControl(page);
  }

  private static void focus(Button radio) {
    if (!radio.isDisposed()) {
      radio.setFocus();
    }
  }
}
