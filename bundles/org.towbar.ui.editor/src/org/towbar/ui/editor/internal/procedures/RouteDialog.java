package org.towbar.ui.editor.internal.procedures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.AttributeRule;
import org.towbar.model.FlightType;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.RunwayEnd;
import org.towbar.model.Scenario;
import org.towbar.model.StandardRoute;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Selection;

/** Asks for a standard route's name, and for the flights that it serves. */
public final class RouteDialog extends Dialog {
  private final Layout layout;
  private StandardRoute route;
  private Supplier<StandardRoute> typed = () -> route;
  private Consumer<String> refuse = reason -> {};

  private RouteDialog(Layout layout, StandardRoute route) {
    super(Dialogs.shell());
    this.layout = layout;
    this.route = route;
  }

  /** Empty if the planner cancels. */
  public static Optional<StandardRoute> ask(Layout layout, StandardRoute route) {
    RouteDialog dialog = new RouteDialog(layout, route);
    return dialog.open() == Window.OK ? Optional.of(dialog.route) : Optional.empty();
  }

  /**
   * The same for a route just drawn. One that leads away from the stands is taken for departures.
   */
  public static Optional<StandardRoute> askForNew(
      Scenario scenario, List<Node> vias, Selection selection) {
    Layout layout = scenario.layout();
    if (vias.isEmpty() || layout.places().runwayEnds().isEmpty()) {
      Dialogs.error(
          "Standard Route", "A route needs a runway, and a click near at least one junction.");
      return Optional.empty();
    }
    List<Node> served =
        layout.stands().stream().filter(stand -> selection.nodes().contains(stand.id())).toList();
    List<Node> stands = served.isEmpty() ? layout.stands() : served;
    ToDoubleFunction<Node> remoteness =
        via ->
            stands.stream()
                .mapToDouble(stand -> stand.position().distanceTo(via.position()))
                .min()
                .orElse(0);
    Node first = vias.get(0);
    Node last = vias.get(vias.size() - 1);
    boolean departs = remoteness.applyAsDouble(first) <= remoteness.applyAsDouble(last);
    // A take-off begins at its runway end, and a landing leaves the runway far from its own.
    RunwayEnd nearest =
        Collections.min(
            layout.places().runwayEnds(),
            Comparator.comparingDouble(
                end -> end.threshold().distanceTo((departs ? last : first).position())));
    RunwayEnd end =
        layout.places().runwayEnds().stream()
            .filter(
                other ->
                    !departs
                        && other.runway().equals(nearest.runway())
                        && !other.name().equals(nearest.name()))
            .findFirst()
            .orElse(nearest);
    return ask(
        layout,
        new StandardRoute(
            "Route " + (scenario.operations().procedures().routes().size() + 1),
            departs ? FlightType.DEPARTURE : FlightType.ARRIVAL,
            end.name(),
            served.stream().map(Node::id).toList(),
            vias.stream().map(Node::id).toList()));
  }

  /** The stands of a route, by their names where those are their own. */
  public static String standNames(Layout layout, StandardRoute route) {
    return AttributeRule.join(
        route.standIds().stream()
            .map(
                id ->
                    layout
                        .findNode(id)
                        .filter(stand -> layout.places().stands(stand.label()).size() == 1)
                        .map(Node::label)
                        .orElse(id))
            .toList());
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Standard Route");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Text name = field(area, "Name", () -> new Text(area, SWT.BORDER));
    name.setText(route.name());
    name.selectAll();
    Combo type = field(area, "For", () -> new Combo(area, SWT.READ_ONLY));
    type.setItems("Departures", "Arrivals");
    type.select(route.type() == FlightType.DEPARTURE ? 0 : 1);
    Combo end = field(area, "Runway", () -> new Combo(area, SWT.READ_ONLY));
    end.setItems(
        Stream.concat(
                layout.places().runwayEnds().stream().map(RunwayEnd::name),
                Stream.of(route.runwayEnd()))
            .distinct()
            .toArray(String[]::new));
    end.select(end.indexOf(route.runwayEnd()));
    Text stands = field(area, "Stands", () -> new Text(area, SWT.BORDER));
    stands.setMessage("all");
    stands.setText(standNames(layout, route));
    Label fault = Theme.tint(new Label(area, SWT.NONE), Theme.Tone.ERROR);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(fault);
    refuse = reason -> fault.setText(Dialogs.literal(reason));
    typed =
        () ->
            new StandardRoute(
                name.getText().strip(),
                type.getSelectionIndex() == 0 ? FlightType.DEPARTURE : FlightType.ARRIVAL,
                end.getText(),
                Captions.standIds(layout.places(), stands.getText()),
                route.viaNodeIds());
    return area;
  }

  private static <C extends Control> C field(Composite area, String label, Supplier<C> make) {
    new Label(area, SWT.NONE).setText(label);
    C control = make.get();
    GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(control);
    return control;
  }

  @Override
  protected void okPressed() {
    try {
      route = typed.get();
      super.okPressed();
    } catch (IllegalArgumentException refusal) {
      refuse.accept(String.valueOf(refusal.getMessage()));
    }
  }
}
