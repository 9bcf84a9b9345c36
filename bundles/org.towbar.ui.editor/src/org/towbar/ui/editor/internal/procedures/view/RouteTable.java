package org.towbar.ui.editor.internal.procedures.view;

import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.towbar.checks.design.RouteTrial;
import org.towbar.model.Rule;
import org.towbar.model.StandardRoute;
import org.towbar.ui.editor.internal.commands.ChangeProcedures;
import org.towbar.ui.editor.internal.procedures.Flows;
import org.towbar.ui.editor.internal.procedures.RouteDialog;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Scenarios;

/** Lists and edits the standard routes. */
final class RouteTable {
  private final ProcedurePage page;
  private final Flows flows;
  private final DataTable<StandardRoute> table;
  private List<StandardRoute> listed = List.of();

  RouteTable(ProcedurePage page, Flows flows, Scenarios scenarios) {
    this.page = page;
    this.flows = flows;
    table =
        new DataTable<>(
            page.body(),
            List.of(
                Column.text("Name", 150, StandardRoute::name),
                Column.text("For", 170, StandardRoute::purpose),
                Column.text(
                    "Stands",
                    170,
                    route ->
                        route.standIds().isEmpty()
                            ? "all"
                            : RouteDialog.standNames(page.scenario().layout(), route)),
                Column.text(
                    "With no traffic, it",
                    420,
                    route -> flows.trialOf(route).map(RouteTrial::verdict).orElse(""))));
    BooleanSupplier one = () -> table.selection().size() == 1;
    BooleanSupplier any = () -> !table.selection().isEmpty();
    page.button(
        "Draw",
        "Draw a route for the selected stands, or for all (W)",
        () -> true,
        () -> page.choose(ToolKind.STANDARD_ROUTE));
    page.button(
        "Edit…", "Change its name, runway or stands", one, () -> edit(table.selection().get(0)));
    page.button(
        "Move Up",
        "A flight follows the first route that serves it",
        () -> one.getAsBoolean() && listed.indexOf(table.selection().get(0)) > 0,
        this::moveUp);
    page.button("Remove", "Remove the picked routes (Del)", any, this::remove);
    EditAction.DELETE.handle(table.table(), any, this::remove);
    table.onOpen(this::edit);
    table.onSelect(flows::pick);
    flows.changed().listen(page, this::refresh);
    scenarios.changed().follow(page, this::show);
  }

  private void edit(StandardRoute route) {
    RouteDialog.ask(page.scenario().layout(), route)
        .ifPresent(
            changed ->
                page.perform(
                    ChangeProcedures.ofRoutes(
                        "change standard route", all -> all.set(all.indexOf(route), changed))));
  }

  private void moveUp() {
    int index = listed.indexOf(table.selection().get(0));
    page.perform(
        ChangeProcedures.ofRoutes(
            "reorder standard routes", all -> Collections.swap(all, index, index - 1)));
  }

  private void remove() {
    List<StandardRoute> picked = table.selection();
    page.perform(
        ChangeProcedures.ofRoutes("remove standard route", all -> picked.forEach(all::remove)));
  }

  /** A route that is new or has changed is picked, so that the map shows it. */
  private void show() {
    List<StandardRoute> routes = page.scenario().operations().procedures().routes();
    List<StandardRoute> fresh = routes.stream().filter(route -> !listed.contains(route)).toList();
    listed = routes;
    table.setRows(routes);
    if (fresh.size() == 1) {
      table.select(fresh::contains);
    }
    flows.pick(table.selection());
  }

  private void refresh() {
    table.refresh();
    page.update(
        Rule.STANDARD_ROUTES,
        page.scenario().settings().follows(Rule.STANDARD_ROUTES),
        "Select an apron's stands, press Draw, and click the junctions that their flights pass.");
  }
}
