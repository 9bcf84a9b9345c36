package org.towbar.io.schedules;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.io.BadInputException;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.model.AircraftType;
import org.towbar.model.Operations;
import org.towbar.model.RecatClass;
import org.towbar.model.Scenario;
import org.towbar.model.SizeClass;

/**
 * Reads the user's own aircraft types from a table. A cell that is left empty has the figure of the
 * built-in type with that code, or of the one named under "like", or of the row's wake class.
 */
public final class AircraftTypesFile {
  private static final List<String> HEADINGS =
      List.of(
          "type",
          "icao",
          "iata",
          "like",
          "wake",
          "recat",
          "span",
          "length",
          "engines",
          "idle flow");

  private final Input input;
  private final PlainTable table;

  private AircraftTypesFile(Input input) throws BadInputException {
    this.input = input;
    table = PlainTable.read(input, HEADINGS);
  }

  /** The scenario with the file's types beside those that it has, and its flights using them. */
  public static Imported addTo(Scenario scenario, Input input) throws BadInputException {
    AircraftTypesFile file = new AircraftTypesFile(input);
    Map<String, AircraftType> types = new LinkedHashMap<>();
    Stream.concat(scenario.operations().aircraftTypes().stream(), file.types().stream())
        .forEach(type -> types.put(type.code(), type));
    List<Note> notes =
        file.table.notesWithUnused(HEADINGS.stream().map(file::column).toList(), HEADINGS);
    return new Imported(withTypes(scenario, List.copyOf(types.values())), notes, Map.of());
  }

  /** The scenario with just these types of its own, and its flights using them. */
  public static Scenario withTypes(Scenario scenario, List<AircraftType> types) {
    Operations operations = scenario.operations().withAircraftTypes(types);
    List<AircraftType> former = scenario.operations().aircraftTypes();
    return scenario
        .withOperations(operations)
        .withFlights(
            scenario.flights().stream()
                .map(
                    flight ->
                        former.contains(flight.aircraftType())
                            ? flight.withDetails(flight.details().withOwnType(null))
                            : flight)
                .map(operations::withOwnType)
                .toList());
  }

  private int column(String heading) {
    return switch (heading) {
      case "type" -> table.column("type", "aircraft", "aircraft type", "code");
      case "wake" -> table.column("wake", "wake class", "wtc");
      case "span" -> table.column("span", "wingspan");
      case "idle flow" -> table.column("idle flow", "idle", "idle fuel flow");
      default -> table.column(heading);
    };
  }

  private String cell(PlainTable.Entry row, String heading) {
    return row.cell(column(heading));
  }

  private List<AircraftType> types() throws BadInputException {
    Map<String, AircraftType> types = new LinkedHashMap<>();
    for (PlainTable.Entry row : table.rows()) {
      List<String> codes =
          Stream.of("type", "icao", "iata")
              .flatMap(
                  heading ->
                      Arrays.stream(
                          Cells.withoutPointZero(cell(row, heading))
                              .toUpperCase(Locale.ROOT)
                              .split(heading.equals("iata") ? "[ ,]+" : ",")))
              .filter(code -> !code.isEmpty())
              .distinct()
              .toList();
      try {
        if (codes.isEmpty()) {
          throw new BadRow("The row names no type");
        }
        AircraftType type = type(row, codes.get(0));
        if (types.containsKey(type.code())) {
          throw new BadRow("The type " + type.code() + " is listed twice");
        }
        types.put(type.code(), type);
        codes.stream().skip(1).forEach(code -> types.putIfAbsent(code, type.withCode(code)));
      } catch (BadRow e) {
        throw input.error(row.line(), e.reason());
      }
    }
    if (types.isEmpty()) {
      throw input.error(table.headerLine(), "There are no types below the header");
    }
    return List.copyOf(types.values());
  }

  private AircraftType type(PlainTable.Entry row, String code) throws BadRow {
    Optional<AircraftType> wake = known(cell(row, "wake"), "a wake class: L, M, H or J");
    Optional<AircraftType> builtIn = AircraftType.find(code);
    Optional<AircraftType> like = known(cell(row, "like"), "a built-in type").or(() -> builtIn);
    AircraftType base =
        like.or(() -> wake)
            .orElseThrow(
                () ->
                    new BadRow(
                        "The type "
                            + code
                            + " is new, so it needs a wake class, or a type that it is like"));
    SizeClass size = wake.orElse(base).size();
    double span = number(row, "span", base.spanMetres(), 3, 120);
    double engines = number(row, "engines", base.engines(), 1, 8);
    if (engines % 1 != 0) {
      throw new BadRow("The number of engines must be whole");
    }
    String recat = cell(row, "recat").toUpperCase(Locale.ROOT);
    if (!recat.matches("[A-F]?")) {
      throw new BadRow("\"" + recat + "\" is not a RECAT class from A to F");
    }
    return new AircraftType(
        builtIn.map(AircraftType::code).orElse(code),
        size,
        (int) engines,
        number(row, "idle flow", base.idleKgPerSecond(), 0, 1),
        span,
        number(row, "length", like.isPresent() ? base.lengthMetres() : span, 3, 120),
        !recat.isEmpty()
            ? RecatClass.valueOf(recat)
            : like.isPresent() && size == base.size()
                ? base.recat()
                : RecatClass.estimate(size, span));
  }

  private static Optional<AircraftType> known(String cell, String what) throws BadRow {
    if (!cell.isEmpty() && AircraftType.find(cell).isEmpty()) {
      throw new BadRow("\"" + cell + "\" is not " + what);
    }
    return AircraftType.find(cell);
  }

  private double number(PlainTable.Entry row, String heading, double otherwise, int least, int most)
      throws BadRow {
    String cell = cell(row, heading);
    if (cell.isEmpty()) {
      return otherwise;
    }
    String digits = cell.replace(',', '.').replaceFirst(" ?(m|kg/s)$", "");
    double value =
        digits.matches("\\d*\\.?\\d+([eE][+-]?\\d\\d?)?") ? Double.parseDouble(digits) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw new BadRow(
          "The %s \"%s\" is not a number from %d to %d".formatted(heading, cell, least, most));
    }
    return value;
  }
}
