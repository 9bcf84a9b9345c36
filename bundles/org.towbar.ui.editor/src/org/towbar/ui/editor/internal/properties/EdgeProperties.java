package org.towbar.ui.editor.internal.properties;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.towbar.drawing.map.EdgeShape;
import org.towbar.model.ClosureText;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Scenario;
import org.towbar.model.TimeSpan;
import org.towbar.ui.editor.internal.commands.ChangeEdges;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.MakeOneWay;
import org.towbar.ui.editor.internal.commands.RenameEdges;
import org.towbar.ui.editor.internal.viewer.Captions;

/** The properties of edges. */
final class EdgeProperties {
  private final Supplier<Scenario> scenario;

  EdgeProperties(Supplier<Scenario> scenario) {
    this.scenario = scenario;
  }

  List<Property<Edge>> all() {
    return List.of(
        Property.text(
            "Name",
            "A runway is named after its ends, as in 01L/19R, and its flights follow",
            Edge::name,
            (edges, text) -> new RenameEdges(ids(edges), text.strip())),
        text(
                "Kind",
                "An apron taxilane is slower under the slow-zones rule",
                edge -> Captions.of(edge.kind()),
                (edge, text) -> edge.kind(kind(text)))
            .from(edges -> Arrays.stream(EdgeKind.values()).map(Captions::of).toList()),
        Property.check(
            "Closed",
            "Closed at all times (C)",
            Edge::closed,
            (edges, on) -> ChangeEdges.closing(ids(edges), on)),
        Property.check(
            "One-way",
            "Only in the direction of the arrows (O); X reverses it",
            Edge::oneWay,
            (edges, on) -> MakeOneWay.or(on, new LinkedHashSet<>(ids(edges)))),
        Property.<Edge>check(
                "Taxiable",
                "Aircraft may taxi along this runway",
                Edge::taxiable,
                (edges, on) -> change("Taxiable", edges, edge -> edge.taxiable(on)))
            .onlyFor(edge -> edge.kind() == EdgeKind.RUNWAY),
        text(
                "Speed, m/s",
                "Overrides the taxi speed",
                edge -> PropertyTexts.number(edge.speedMetresPerSecond()),
                (edge, text) -> edge.speedMetresPerSecond(PropertyTexts.optionalNumber(text)))
            .ifBlank(edge -> "from the settings"),
        text(
                "Length, m",
                "Overrides the drawn length for routing",
                edge -> PropertyTexts.number(edge.lengthMetres()),
                (edge, text) -> edge.lengthMetres(PropertyTexts.optionalNumber(text)))
            .ifBlank(
                edge ->
                    Math.round(scenario.get().layout().line(edge).lengthMetres()) + ", as drawn"),
        text(
                "Width, m",
                "The pavement's width on the airport",
                edge -> PropertyTexts.number(edge.widthMetres()),
                (edge, text) -> edge.widthMetres(PropertyTexts.optionalNumber(text)))
            .ifBlank(edge -> PropertyTexts.number(EdgeShape.widthMetresOf(edge)) + ", as usual")
            .onlyFor(edge -> edge.kind() != EdgeKind.LEAD_IN),
        text(
                "Wingspan",
                "The largest code that it takes, under the wingspan rule",
                edge -> PropertyTexts.code(edge.largestCode()),
                (edge, text) -> edge.largestCode(PropertyTexts.parseCode(text)))
            .from(edges -> PropertyTexts.codes()),
        Property.<Edge>text(
                "Closed during",
                "Such as 06:00-07:30 for every day, or 2026-06-01 22:00-01:00 or 06:00+0-07:30+0 for once. It counts under the closures rule.",
                edge ->
                    edge.closures().isEmpty()
                        ? ""
                        : new ClosureText(scenario.get()).format(edge.closures()),
                this::closeDuring)
            .ifBlank(edge -> "hh:mm-hh:mm"));
  }

  private Edit closeDuring(List<Edge> edges, String text) {
    List<TimeSpan> closures = new ClosureText(scenario.get()).parse(text);
    return change("Closures", edges, edge -> edge.closures(closures));
  }

  private static Property<Edge> text(
      String label,
      String tooltip,
      Function<Edge, String> value,
      BiFunction<Edge.Builder, String, Edge.Builder> set) {
    return Property.text(
        label,
        tooltip,
        value,
        (edges, text) -> change(label, edges, edge -> set.apply(edge, text)));
  }

  private static Edit change(String label, List<Edge> edges, UnaryOperator<Edge.Builder> set) {
    String undo = "change " + label.split(",")[0].toLowerCase(Locale.ROOT);
    return new ChangeEdges(undo, ids(edges), edge -> set.apply(edge.toBuilder()).build());
  }

  private static EdgeKind kind(String text) {
    return Arrays.stream(EdgeKind.values())
        .filter(kind -> Captions.of(kind).equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> ids(List<Edge> edges) {
    return edges.stream().map(Edge::id).toList();
  }
}
