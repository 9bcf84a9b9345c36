package com.example.groundnet;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.osgi.service.component.annotations.Component;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.ui.views.ResultView;
import org.towbar.ui.views.ViewSite;

/** Shows who pays for a priority: the delay of each type of flight. A row selects its flights. */
@Component
public final class DelayByTypeView implements ResultView {
  @Override
  public String title() {
    return "Delay by type";
  }

  @Override
  public void create(Composite parent, ViewSite site) {
    var table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : List.of("Type", "Flights", "Total delay (s)")) {
      var column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
      column.setText(heading);
      column.setWidth(140);
    }
    site.onPlanChanged(
        () -> {
          table.removeAll();
          site.plan().ifPresent(plan -> fill(table, plan));
        });
    table.addListener(
        SWT.Selection,
        event ->
            site.plan()
                .ifPresent(
                    plan -> {
                      List<PlannedFlight> flights =
                          flights(plan, (FlightType) event.item.getData());
                      site.selectFlights(flights.stream().map(PlannedFlight::id).toList());
                    }));
  }

  private static void fill(Table table, Plan plan) {
    for (FlightType type : FlightType.values()) {
      List<PlannedFlight> flights = flights(plan, type);
      long delayMs = flights.stream().mapToLong(PlannedFlight::delayMs).sum();
      var row = new TableItem(table, SWT.NONE);
      row.setData(type);
      row.setText(
          new String[] {
            Keywords.of(type),
            Integer.toString(flights.size()),
            Long.toString(Math.round(delayMs / 1000.0))
          });
    }
  }

  private static List<PlannedFlight> flights(Plan plan, FlightType type) {
    return plan.flights().stream().filter(flight -> flight.type() == type).toList();
  }
}
