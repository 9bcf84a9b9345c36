package org.towbar.ui.scenario.flights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.Figures;
import org.towbar.model.Scenario;
import org.towbar.study.traffic.TrafficRequest;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** Asks how much synthetic traffic to make. */
final class GenerateDialog extends Dialog {
  private static final List<String> LABELS = List.of("Movements", "Hours", "Arrivals, %", "Seed");

  private final Scenario scenario;
  private final List<Text> fields = new ArrayList<>();
  private boolean noStands;
  private Optional<TrafficRequest> request = Optional.empty();

  GenerateDialog(Shell parent, Scenario scenario) {
    super(parent);
    this.scenario = scenario;
  }

  Optional<TrafficRequest> ask() {
    return open() == OK
        ? request.map(asked -> noStands ? asked.withoutStands() : asked)
        : Optional.empty();
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Generate Traffic");
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(16, 14).spacing(16, 6).applyTo(area);
    int existing = scenario.flights().size();
    wide(area)
        .setText(
            "Makes traffic with peaks, a fleet mix and turnarounds. The same seed gives the same flights."
                + (existing == 0
                    ? ""
                    : " They replace the "
                        + Figures.count(existing, "flight")
                        + " there now; Undo brings those back."));
    // About what the stands can hold, so that the first try works on a small airport too.
    int movements = Math.max(1, Math.min(120, scenario.layout().stands().size()));
    List<Integer> defaults = List.of(movements, 3, 50, 1);
    for (int i = 0; i < LABELS.size(); i++) {
      new Label(area, SWT.NONE).setText(LABELS.get(i));
      Text field = new Text(area, SWT.BORDER);
      field.setText(defaults.get(i).toString());
      GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(field);
      fields.add(field);
    }
    Button leave = new Button(area, SWT.CHECK);
    leave.setText("Leave the stands to be allocated");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(leave);
    leave.addListener(SWT.Selection, event -> noStands = leave.getSelection());
    fields.get(0).selectAll();
    Label fault = Theme.tint(wide(area), Theme.Tone.ERROR);
    ((GridData) fault.getLayoutData()).heightHint = convertHeightInCharsToPixels(2);
    fields.forEach(field -> field.addListener(SWT.Modify, event -> validate(fault)));
    request = Optional.of(read());
    return area;
  }

  private static Label wide(Composite area) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private void validate(Label fault) {
    try {
      request = Optional.of(read());
      fault.setText("");
    } catch (IllegalArgumentException e) {
      request = Optional.empty();
      fault.setText(Dialogs.literal(Dialogs.describe(e)));
    }
    getButton(OK).setEnabled(request.isPresent());
  }

  private TrafficRequest read() {
    double percent = number(2, true);
    if (percent > 100) {
      throw new IllegalArgumentException("Arrivals can be at most 100%");
    }
    return TrafficRequest.of(
        (int) number(0, false), number(1, true), percent / 100, (long) number(3, false));
  }

  private double number(int index, boolean fractional) {
    String text = fields.get(index).getText().strip();
    if (!text.matches(fractional ? "\\d{1,9}(\\.\\d*)?" : "\\d{1,15}")) {
      throw new IllegalArgumentException(
          LABELS.get(index)
              + " must be "
              + (fractional ? "a number, such as 2.5" : "a whole number"));
    }
    return Double.parseDouble(text);
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Generate", true);
    createButton(parent, CANCEL, "Cancel", false);
  }
}
