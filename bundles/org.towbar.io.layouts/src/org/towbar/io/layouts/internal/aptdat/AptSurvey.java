package org.towbar.io.layouts.internal.aptdat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.io.layouts.internal.survey.MappedThreshold;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.io.layouts.internal.survey.RunwayPiece;
import org.towbar.io.layouts.internal.survey.StandPoint;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.io.layouts.internal.survey.Taxiway;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.WingspanCode;

/** Says what one airport's rows are in a survey's terms. */
final class AptSurvey {
  private static final int RUNWAY = 100;
  private static final int TAXI_NODE = 1201;
  private static final int SHAPE_POINT = 1203;
  private static final int ACTIVE_ZONE = 1204;

  private final GeoPoint origin;
  private final Survey survey;
  private final Map<String, Point> nodes = new HashMap<>();
  private final Set<Taxiway> protectedByRunways = new HashSet<>();

  private AptSurvey(GeoPoint origin) {
    this.origin = origin;
    survey = new Survey(origin);
  }

  /** The rows must include a taxi edge. */
  static Survey of(List<AptRow> rows, String identifier) throws BadInputException {
    List<GeoPoint> positions = new ArrayList<>();
    for (AptRow row : rows) {
      if (row.code() == TAXI_NODE) {
        positions.add(row.position(1));
      }
    }
    AptSurvey reader =
        new AptSurvey(positions.isEmpty() ? new GeoPoint(0, 0) : Origins.amid(positions));
    for (AptRow row : rows) {
      reader.addFirst(row);
    }
    for (int i = 0; i < rows.size(); i++) {
      reader.add(rows.get(i), rows.subList(i + 1, rows.size()));
    }
    reader.findHoldingPoints();
    if (reader.survey.taxiways().isEmpty()) {
      throw rows.stream()
          .filter(row -> row.code() == 1202)
          .findFirst()
          .orElseThrow()
          .error("Every taxi edge ends at an unknown node; the rows 1201 are missing");
    }
    reader.survey.setCodes(
        metadata(rows, "icao_code").orElse(identifier), metadata(rows, "iata_code").orElse(""));
    return reader.survey;
  }

  private static Optional<String> metadata(List<AptRow> rows, String key) {
    return rows.stream()
        .filter(row -> row.code() == 1302 && row.rest(1).startsWith(key + " "))
        .map(row -> row.rest(2))
        .findFirst();
  }

  /** The rows that others depend on, wherever they stand. */
  private void addFirst(AptRow row) throws BadInputException {
    if (row.code() == TAXI_NODE && nodes.put(row.word(4), point(row, 1)) != null) {
      throw row.error("The taxi node id " + row.word(4) + " is repeated");
    }
    if (row.code() == RUNWAY) {
      double width = row.number(1);
      survey
          .runways()
          .add(
              new RunwayPiece(
                  RunwayPiece.Role.CENTRE_LINE,
                  List.of(point(row, 9), point(row, 18)),
                  row.word(8) + "/" + row.word(17),
                  width > 0 && width <= 500 ? Double.valueOf(width) : null));
      addThreshold(row, 8, point(row, 18));
      addThreshold(row, 17, point(row, 9));
    }
  }

  /** A runway end's words are its designator, latitude, longitude and displacement. */
  private void addThreshold(AptRow row, int index, Point farEnd) throws BadInputException {
    Polyline runway = Polyline.of(point(row, index + 1), farEnd);
    double displaced = row.words().size() > index + 3 ? row.number(index + 3) : 0;
    survey.thresholds().add(new MappedThreshold(runway.slice(0, displaced), row.word(index)));
  }

  private void add(AptRow row, List<AptRow> following) throws BadInputException {
    switch (row.code()) {
      case 1202 -> addEdge(row, following);
      case 15 -> addStand(row, row.rest(4), null);
      case 1300 -> {
        boolean sized = !following.isEmpty() && following.get(0).code() == 1301;
        if (row.word(5).equalsIgnoreCase("helos")) {
          survey.skip("helipads");
        } else {
          addStand(
              row,
              row.rest(6),
              sized ? code(following.get(0).word(1)) : codeForEquipment(row.word(5)));
        }
      }
      case 110 -> Pavements.read(following, origin).ifPresent(survey.pavements()::add);
      case 1206 -> survey.skip("truck routes");
      case 101 -> survey.skip("water runways");
      case 102 -> survey.skip("helipads");
      default -> {
        // Lights, signs, frequencies and traffic flows have no part in a layout.
      }
    }
  }

  private void addEdge(AptRow row, List<AptRow> following) throws BadInputException {
    String direction = row.word(3).toLowerCase(Locale.ROOT);
    if (!direction.equals("oneway") && !direction.equals("twoway")) {
      throw row.error("A taxi edge is oneway or twoway, not " + row.word(3));
    }
    String sort = row.word(4).toLowerCase(Locale.ROOT);
    Traits traits =
        new Traits(
            sort.equals("runway") ? EdgeKind.RUNWAY : EdgeKind.TAXIWAY,
            row.rest(5),
            direction.equals("oneway"),
            null,
            code(sort.substring(sort.indexOf('_') + 1)),
            false);
    Point from = nodes.get(row.word(1));
    Point to = nodes.get(row.word(2));
    if (from == null || to == null) {
      survey.warn(
          "edge-dangling",
          "Skipped the taxi edge on line "
              + row.line()
              + ", which ends at the unknown node "
              + row.word(from == null ? 1 : 2));
      return;
    }
    List<Point> bends = new ArrayList<>();
    boolean inZone = false;
    for (AptRow detail : following) {
      if (detail.code() == SHAPE_POINT) {
        bends.add(point(detail, 1));
      } else if (detail.code() == ACTIVE_ZONE) {
        inZone = true;
      } else {
        break;
      }
    }
    Taxiway taxiway = Taxiway.of(Polyline.of(from, bends, to).points(), traits);
    survey.taxiways().add(taxiway);
    if (inZone) {
      protectedByRunways.add(taxiway);
    }
  }

  private void addStand(AptRow row, String name, @Nullable WingspanCode code)
      throws BadInputException {
    Point position = point(row, 1);
    for (RunwayPiece runway : survey.runways()) {
      Double width = runway.widthMetres();
      if (width != null && new Polyline(runway.points()).distanceTo(position) < width / 2) {
        survey.skip("starting positions on a runway");
        return;
      }
    }
    survey
        .standPoints()
        .add(new StandPoint(position, name, (row.number(3) % 360 + 360) % 360, code, ""));
  }

  /** The size that X-Plane's scenery editor, WED, gives a stand that has no row 1301. */
  private static WingspanCode codeForEquipment(String equipment) {
    List<String> sorts = List.of(equipment.toLowerCase(Locale.ROOT).split("\\|"));
    if (sorts.contains("heavy") || sorts.contains("all")) {
      return WingspanCode.E;
    }
    return sorts.contains("jets") || sorts.contains("turboprops") ? WingspanCode.C : WingspanCode.B;
  }

  private static @Nullable WingspanCode code(String letter) {
    return letter.matches("[A-Fa-f]")
        ? WingspanCode.valueOf(letter.toUpperCase(Locale.ROOT))
        : null;
  }

  /** Aircraft hold where a taxiway enters the zone that a runway in use protects. */
  private void findHoldingPoints() {
    Map<Point, List<Boolean>> zones = new LinkedHashMap<>();
    Set<Point> onRunways = new HashSet<>();
    for (Taxiway taxiway : survey.taxiways()) {
      if (taxiway.traits().kind() == EdgeKind.RUNWAY) {
        onRunways.addAll(taxiway.points());
      }
      boolean inZone = protectedByRunways.contains(taxiway);
      Polyline line = new Polyline(taxiway.points());
      List.of(line.start(), line.end())
          .forEach(end -> zones.computeIfAbsent(end, key -> new ArrayList<>()).add(inZone));
    }
    zones.forEach(
        (node, sides) -> {
          if (sides.size() == 2
              && !sides.get(0).equals(sides.get(1))
              && !onRunways.contains(node)) {
            survey.holdingPoints().put(node, "");
          }
        });
  }

  private Point point(AptRow row, int index) throws BadInputException {
    return Origins.project(origin, row.position(index));
  }
}
