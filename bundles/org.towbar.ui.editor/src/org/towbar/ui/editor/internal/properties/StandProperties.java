package org.towbar.ui.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.towbar.model.AttributeRule;
import org.towbar.model.ClosureText;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Parking;
import org.towbar.model.Scenario;
import org.towbar.model.StandRule;
import org.towbar.stands.planning.StandText;
import org.towbar.ui.editor.internal.commands.ChangeStandRules;
import org.towbar.ui.editor.internal.commands.ExcludeStands;
import org.towbar.ui.editor.internal.viewer.Captions;

/** The properties that are a stand's rules. */
final class StandProperties {

  private final Supplier<Scenario> scenario;

  StandProperties(Supplier<Scenario> scenario) {
    this.scenario = scenario;
  }

  List<Property<Node>> all() {
    List<Property<Node>> properties =
        List.of(
            Property.check(
                "Contact stand",
                "Passengers walk to the aircraft. Allocation fills these before remote stands.",
                stand -> rule(stand).contact(),
                (stands, on) ->
                    new ChangeStandRules(
                        "change contact", ids(stands), rule -> rule.withContact(on))),
            text(
                    "Span, m",
                    "The widest aircraft that it takes, in metres or as a code letter",
                    rule -> PropertyTexts.number(rule.largestSpanMetres()),
                    (rule, text) -> rule.withLargestSpanMetres(StandText.span(text)))
                .ifBlank(stand -> "any"),
            Property.<Node>text(
                    "Excludes",
                    "Stands that cannot be in use at the same time. Aircraft whose wings would overlap are kept apart anyway.",
                    this::excluded,
                    (stands, text) ->
                        new ExcludeStands(
                            ids(stands), Captions.standIds(scenario.get().layout().places(), text)))
                .ifBlank(stand -> "none"),
            text(
                    "For flights",
                    "Limits on any column of the schedule, such as airline: EZY TOM | terminal: North. EZY? is a preference.",
                    StandProperties::attributes,
                    (rule, text) -> rule.withAttributes(parseAttributes(text)))
                .ifBlank(stand -> "any, or airline: EZY TOM"),
            text(
                    "Closed at",
                    "Such as 06:00-07:30 for every day, or 2026-06-01 22:00-01:00 or 06:00+0-07:30+0 for once",
                    rule -> rule.closures().isEmpty() ? "" : closures().format(rule.closures()),
                    (rule, text) -> rule.withClosures(closures().parse(text)))
                .ifBlank(stand -> "never"),
            text(
                "Pier or apron",
                "Groups the rows of the stand chart",
                StandRule::apron,
                (rule, text) -> rule.withApron(text.strip())));
    return properties.stream()
        .map(property -> property.onlyFor(node -> node.kind() == NodeKind.STAND))
        .toList();
  }

  private Property<Node> text(
      String label,
      String tooltip,
      Function<StandRule, String> value,
      BiFunction<StandRule, String, StandRule> set) {
    return Property.text(
        label,
        tooltip,
        stand -> value.apply(rule(stand)),
        (stands, text) ->
            new ChangeStandRules("change stand rules", ids(stands), rule -> set.apply(rule, text)));
  }

  private StandRule rule(Node stand) {
    return scenario.get().operations().standRules().of(stand.id());
  }

  private ClosureText closures() {
    return new ClosureText(scenario.get());
  }

  private String excluded(Node stand) {
    Parking parking =
        new Parking(scenario.get().layout(), scenario.get().operations().standRules());
    return AttributeRule.join(
        parking.stands().stream()
            .filter(other -> parking.exclude(stand, other))
            .map(Node::label)
            .toList());
  }

  private static String attributes(StandRule rule) {
    return rule.attributes().stream()
        .map(one -> one.attribute() + ": " + one.text())
        .collect(Collectors.joining(" | "));
  }

  private static List<AttributeRule> parseAttributes(String text) {
    List<AttributeRule> rules = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.split("\\|")) {
      String[] nameAndValues = part.split("[:=]", 2);
      if (nameAndValues.length < 2 || nameAndValues[1].isBlank()) {
        throw new IllegalArgumentException(
            "\"" + part.strip() + "\" is not a column and its values, such as airline: EZY TOM");
      }
      rules.add(AttributeRule.parse(nameAndValues[0], nameAndValues[1]));
    }
    return rules;
  }

  private static List<String> ids(List<Node> stands) {
    return stands.stream().map(Node::id).toList();
  }
}
