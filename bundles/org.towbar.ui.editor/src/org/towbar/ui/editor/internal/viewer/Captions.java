package org.towbar.ui.editor.internal.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.towbar.model.Area;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Places;
import org.towbar.model.Point;
import org.towbar.model.WingspanCode;
import org.towbar.stands.planning.StandText;

/** How the editor speaks of things and figures. */
public final class Captions {
  private static final List<String> COMPASS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Captions() {}

  /** Such as "Stand A2". */
  public static String of(Node node) {
    String kind = node.kind() == NodeKind.RUNWAY ? "Runway node" : of(node.kind());
    return kind + " " + node.label();
  }

  /** Such as "Taxiway B", or "Taxiway" if it has no name. */
  public static String of(Edge edge) {
    return (of(edge.kind()) + " " + Edge.designator(edge.name())).strip();
  }

  public static String of(NodeKind kind) {
    return switch (kind) {
      case JUNCTION -> "Junction";
      case STAND -> "Stand";
      case RUNWAY -> "Runway";
      case HOLDING_POINT -> "Holding point";
    };
  }

  public static String of(EdgeKind kind) {
    return switch (kind) {
      case TAXIWAY -> "Taxiway";
      case APRON -> "Apron taxilane";
      case LEAD_IN -> "Lead-in";
      case RUNWAY -> "Runway";
    };
  }

  /** "apron" or "building". */
  public static String noun(Area.Kind kind) {
    return kind == Area.Kind.APRON ? "apron" : "building";
  }

  /** An edge's length, and what restricts it. */
  public static String details(Layout layout, Edge edge) {
    WingspanCode code = edge.largestCode();
    return Figures.metres(layout.lengthMetres(edge))
        + (edge.oneWay() ? ", one-way" : "")
        + (code != null ? ", up to code " + code : "")
        + (edge.closed() ? ", closed" : edge.closures().isEmpty() ? "" : ", closed at times");
  }

  /** Such as "240 m, 085°". */
  public static String leg(Point from, Point to) {
    long bearing = Math.round(from.bearingTo(to)) % 360;
    return String.format(Locale.ROOT, "%s, %03d°", Figures.metres(from.distanceTo(to)), bearing);
  }

  /** Such as "north-east". */
  public static String compass(double bearing) {
    return COMPASS.get(Math.floorMod(Math.round(bearing / 45), COMPASS.size()));
  }

  /** The ids of the stands in a typed list. An unknown name is refused. */
  public static List<String> standIds(Places places, String text) {
    List<String> ids = new ArrayList<>();
    for (String name : StandText.names(places, text)) {
      if (places.stands(name).isEmpty()) {
        throw new IllegalArgumentException("There is no stand " + name);
      }
      places.stands(name).forEach(stand -> ids.add(stand.id()));
    }
    return ids;
  }
}
