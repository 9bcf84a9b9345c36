package org.towbar.io.layouts.internal.aptdat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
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

  private final GeoPoint origin;
  private final Survey survey;
  private final Map<String, Point> nodes = new HashMap<>();
  private final Set<Taxiway> protectedByRunways = new HashSet<>();

  private AptSurvey(GeoPoint origin) {
    this.origin = origin;
    survey = new Survey(origin);
  }

  /** The rows must include a taxi edge. */
  static Survey of(List<AptRow> rows) throws BadInputException {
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
    return reader.survey;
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
    }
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
          addStand(row, row.rest(6), sized ? code(following.get(0).word(1)) : null);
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
    Taxiway taxiway = Taxiway.of(List.of(node(row, 1), node(row, 2)), traits);
    survey.taxiways().add(taxiway);
    if (!following.isEmpty() && following.get(0).code() == 1204) {
      protectedByRunways.add(taxiway);
    }
  }

  private Point node(AptRow row, int index) throws BadInputException {
    Point node = nodes.get(row.word(index));
    if (node == null) {
      throw row.error("The taxi edge ends at the unknown node " + row.word(index));
    }
    return node;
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
      taxiway
          .points()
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
