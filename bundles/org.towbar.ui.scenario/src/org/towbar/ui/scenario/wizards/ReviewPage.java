package org.towbar.ui.scenario.wizards;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.towbar.io.schedules.Schedule;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.ui.scenario.flights.FlightField;
import org.towbar.ui.widgets.DataTable;

/**
 * The flights as they were understood, the rows that were not, and what becomes of the old ones.
 */
final class ReviewPage extends WizardPage {
  private final ColumnsPage columns;
  private final Scenario scenario;
  private final boolean pasted;
  private @NonNullByDefault({}) DataTable<Flight> flights;
  private @NonNullByDefault({}) DataTable<Remark> remarks;
  private @NonNullByDefault({}) Button replace;

  ReviewPage(ColumnsPage columns, Scenario scenario, boolean pasted) {
    super("Flights", "Flights", null);
    this.columns = columns;
    this.scenario = scenario;
    this.pasted = pasted;
  }

  List<Flight> flights() {
    return columns.schedule().flights();
  }

  boolean replaces() {
    return replace.getSelection();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(20, 8).applyTo(page);
    SashForm halves = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(400, 200).applyTo(halves);
    flights = new DataTable<>(halves, FlightField.columns(scenario::layout));
    remarks = Remark.table(halves);
    halves.setWeights(2, 1);
    replace = new Button(page, SWT.RADIO);
    replace.setText(
        "Replace the " + Figures.count(scenario.flights().size(), "flight") + " there now");
    replace.setSelection(!pasted);
    Button add = new Button(page, SWT.RADIO);
    add.setText("Add to them");
    add.setSelection(pasted);
    replace.setVisible(!scenario.flights().isEmpty());
    add.setVisible(!scenario.flights().isEmpty());
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      Schedule schedule = columns.schedule();
      flights.setRows(schedule.flights());
      remarks.setRows(
          Stream.concat(
                  schedule.badRows().stream().map(Remark::of),
                  schedule.notes().stream().map(Remark::of))
              .toList());
      SashForm halves = (SashForm) flights.table().getParent();
      halves.setMaximizedControl(remarks.shown().isEmpty() ? flights.table() : null);
      int bad = schedule.badRows().size();
      setMessage(
          Figures.count(schedule.flights().size(), "flight")
              + ", with "
              + Figures.count(schedule.notes().size(), "warning")
              + "."
              + (bad == 0 ? "" : " " + Figures.count(bad, "row") + " will be left out: see below."),
          bad == 0 ? NONE : WARNING);
    }
    super.setVisible(visible);
  }
}
