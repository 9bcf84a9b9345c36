package org.towbar.stands.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.PlainTable;
import org.towbar.model.AttributeRule;
import org.towbar.model.ClosureText;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.model.Places;
import org.towbar.model.Scenario;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;
import org.towbar.model.WingspanCode;

/** Reads a table with a row for each stand that has rules. */
public final class StandTable {

  private static final int NAMES_LISTED = 12;

  private final Scenario scenario;
  private final Places places;
  private final PlainTable table;
  private final int stand;
  private final int contact;
  private final int span;
  private final int excludes;
  private final int closed;
  private final int apron;
  private final boolean flightsNameAprons;
  private final Map<String, StandRule> rules = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final List<Note> notes = new ArrayList<>();

  /** The scenario with the table's rules in place of its own, and what the user should know. */
  public record Read(Scenario scenario, List<Note> notes) {}

  private StandTable(Scenario scenario, PlainTable table) {
    this.scenario = scenario;
    this.table = table;
    places = scenario.layout().places();
    stand = table.column("stand", "stand name", "stand id", "gate");
    contact = table.column("contact", "contact stand");
    span = table.column("largest span", "max span", "max wingspan", "wingspan", "span");
    excludes = table.column("excludes", "blocks");
    closed = table.column("closed", "closures");
    apron = table.column("apron", "pier");
    flightsNameAprons = apron >= 0 && anyFlightHas(table.headings().get(apron));
  }

  private boolean anyFlightHas(String attribute) {
    return scenario.flights().stream()
        .anyMatch(flight -> !Parking.attribute(flight, attribute).isEmpty());
  }

  public static Read read(Input input, Scenario scenario) throws BadInputException {
    PlainTable table =
        PlainTable.read(input, List.of("stand", "gate", "contact", "largest span", "excludes"));
    return new StandTable(scenario, table).read(input);
  }

  private Read read(Input input) throws BadInputException {
    if (stand < 0) {
      throw input.error(table.headerLine(), "There is no column \"stand\"");
    }
    notes.addAll(table.notes());
    for (PlainTable.Entry row : table.rows()) {
      try {
        add(row);
      } catch (IllegalArgumentException e) {
        throw input.error(row.line(), String.valueOf(e.getMessage()));
      }
    }
    if (rules.isEmpty()) {
      throw input.error(
          table.headerLine(),
          unknown.isEmpty()
              ? "The table has no rows"
              : "The layout has none of its stands: " + list(unknown));
    }
    if (!unknown.isEmpty()) {
      warn(
          "unknown-stand",
          "The stand table names %s that the layout lacks: %s"
              .formatted(Figures.count(unknown.size(), "stand"), list(unknown)));
    }
    warnOfIdleAttributes();
    StandRules read = new StandRules(rules, scenario.operations().standRules().pinned());
    Scenario ruled = scenario.withOperations(scenario.operations().withStandRules(read));
    return new Read(ruled.withLayout(widened(scenario.layout())), notes);
  }

  private void add(PlainTable.Entry row) {
    String name = row.cell(stand);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The row names no stand");
    }
    List<AttributeRule> attributes = new ArrayList<>();
    for (int column = 0; column < table.headings().size(); column++) {
      if (!List.of(stand, contact, span, excludes, closed).contains(column)
          && (column != apron || flightsNameAprons)
          && !row.cell(column).isEmpty()) {
        attributes.add(AttributeRule.parse(table.headings().get(column), row.cell(column)));
      }
    }
    StandRule rule =
        new StandRule(
            StandText.contact(row.cell(contact)),
            StandText.span(row.cell(span)),
            StandText.names(places, row.cell(excludes)).stream()
                .flatMap(other -> find(other).stream())
                .map(Node::id)
                .toList(),
            new ClosureText(scenario).parse(row.cell(closed)),
            attributes,
            row.cell(apron));
    for (Node node : find(name)) {
      StandRule earlier = rules.put(node.id(), rule);
      if (earlier != null && !earlier.equals(rule)) {
        throw new IllegalArgumentException(
            "Stand " + name + " has an earlier row with other rules");
      }
    }
  }

  /** A name that several stands share means them all. */
  private List<Node> find(String name) {
    List<Node> found = places.stands(name);
    if (found.isEmpty()) {
      unknown.add(name);
    }
    return found;
  }

  private void warnOfIdleAttributes() {
    Set<String> idle = new LinkedHashSet<>();
    rules.values().forEach(rule -> rule.attributes().forEach(one -> idle.add(one.attribute())));
    idle.removeIf(this::anyFlightHas);
    if (!idle.isEmpty() && !scenario.flights().isEmpty()) {
      warn(
          "unknown-attribute",
          "No flight has a value for these columns, so they limit nothing: " + list(idle));
    }
  }

  /** The table is the planner's own word, where a map's code letter is often a guess. */
  private Layout widened(Layout layout) {
    Set<String> changed = new LinkedHashSet<>();
    List<Node> nodes = new ArrayList<>();
    for (Node node : layout.nodes()) {
      Double metres = rules.getOrDefault(node.id(), StandRule.NONE).largestSpanMetres();
      WingspanCode code = node.largestCode();
      if (metres != null && code != null && metres > code.limitMetres()) {
        nodes.add(node.withLargestCode(WingspanCode.of(Math.nextDown(metres))));
        changed.add(node.label());
      } else {
        nodes.add(node);
      }
    }
    if (changed.isEmpty()) {
      return layout;
    }
    warn("stand-widened", "The table's span has raised the code letter of: " + list(changed));
    return layout.withGraph(nodes, layout.edges());
  }

  private void warn(String code, String message) {
    notes.add(Note.warning(code, message));
  }

  private static String list(Set<String> names) {
    return String.join(", ", names.stream().limit(NAMES_LISTED).toList())
        + (names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "");
  }
}
