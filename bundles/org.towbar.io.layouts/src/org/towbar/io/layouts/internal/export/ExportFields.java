package org.towbar.io.layouts.internal.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Keywords;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Threshold;
import org.towbar.model.TimeSpan;
import org.towbar.model.WingspanCode;

/**
 * The attributes of an exported drawing, each written and read. Those of nodes and edges have at
 * most ten letters, so that they survive a conversion to shapefiles.
 */
public final class ExportFields {
  public static final String ID = "towbar_id";
  public static final String NAME = "name";
  public static final String LARGEST_CODE = "max_code";
  public static final String WIDTH = "width_m";
  public static final String ONE_WAY = "one_way";
  public static final String CRS = "crs";
  public static final String METRES_PER_UNIT = "unit_m";
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String AIRPORT = "airport";
  public static final String CREDIT = "credit";
  static final String MOVEMENTS = "movements";
  static final String DELAY = "delay_s";

  /** Ties between equal routes fall by the order of nodes and edges, so it is kept. */
  private static final String ORDER = "towbar_no";

  private static final String KIND = "kind";
  private static final String FROM = "from_node";
  private static final String TO = "to_node";
  private static final String CLOSED = "closed";
  private static final String TAXIABLE = "taxiable";
  private static final String LENGTH = "stated_m";
  private static final String SPEED = "speed_m_s";
  private static final String CLOSURES = "closed_ms";
  private static final String PUSHBACK = "pushback_s";
  private static final String ENTRY = "entry_for";
  private static final String EXIT = "exit_for";
  private static final String GATES = "gates";
  private static final String THRESHOLD = "threshold";
  private static final String DISPLACED = "displ_m";

  /** Follows the two times of a closure that comes again every day. */
  private static final String DAILY = " daily";

  private ExportFields() {}

  /** The SQL type of a field, by which a GIS can sort and colour it. */
  static String type(String field) {
    return switch (field) {
      case ORDER, MOVEMENTS -> "INTEGER";
      case WIDTH, LENGTH, SPEED, DELAY, PUSHBACK, DISPLACED -> "REAL";
      default -> "TEXT";
    };
  }

  /**
   * The arguments are pairs of a field and its value. A null or false value is written as empty.
   */
  static Map<String, String> of(@Nullable Object... pairs) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      fields.put(
          String.valueOf(pairs[i]),
          value instanceof Boolean yes ? yes ? "yes" : "" : Objects.toString(value, ""));
    }
    return fields;
  }

  static Map<String, String> ofNode(Node node, int order) {
    Long pushbackMs = node.pushbackMs();
    Threshold threshold = node.threshold();
    Map<String, String> fields =
        of(NAME, node.name(), ID, node.id(), ORDER, order, KIND, Keywords.of(node.kind()));
    fields.putAll(of(LARGEST_CODE, node.largestCode(), GATES, String.join(";", node.gates())));
    fields.putAll(of(PUSHBACK, pushbackMs == null ? null : Double.valueOf(pushbackMs / 1000.0)));
    fields.putAll(of(ENTRY, node.entryFor(), EXIT, node.exitFor()));
    if (threshold != null) {
      fields.putAll(of(THRESHOLD, threshold.end(), DISPLACED, threshold.displacedMetres()));
    }
    return fields;
  }

  /** Throws {@link IllegalArgumentException} unless the fields are those of an exported node. */
  public static Node node(Map<String, String> fields, Point position) {
    Double pushback = number(fields, PUSHBACK);
    Double displaced = number(fields, DISPLACED);
    String end = text(fields, THRESHOLD);
    return Node.of(
            text(fields, ID),
            Keywords.parse(NodeKind.class, text(fields, KIND)),
            text(fields, NAME),
            position)
        .withLargestCode(code(fields))
        .withPushbackMs(pushback == null ? null : Long.valueOf(Math.round(pushback * 1000)))
        .withEntryFor(text(fields, ENTRY))
        .withExitFor(text(fields, EXIT))
        .withGates(items(fields, GATES).toList())
        .withThreshold(
            end.isEmpty() ? null : new Threshold(end, displaced == null ? 0 : displaced));
  }

  static Map<String, String> ofEdge(Edge edge, int order) {
    Map<String, String> fields =
        of(NAME, edge.name(), ID, edge.id(), ORDER, order, FROM, edge.from(), TO, edge.to());
    fields.putAll(of(ONE_WAY, edge.oneWay(), CLOSED, edge.closed(), TAXIABLE, edge.taxiable()));
    fields.putAll(of(WIDTH, edge.widthMetres(), LARGEST_CODE, edge.largestCode()));
    fields.putAll(of(LENGTH, edge.lengthMetres(), SPEED, edge.speedMetresPerSecond()));
    fields.put(
        CLOSURES,
        edge.closures().stream()
            .map(span -> span.fromMs() + " " + span.untilMs() + (span.daily() ? DAILY : ""))
            .collect(Collectors.joining(";")));
    return fields;
  }

  /** Throws {@link IllegalArgumentException} unless the fields are those of an exported edge. */
  public static Edge edge(Map<String, String> fields, EdgeKind kind, List<Point> bends) {
    return Edge.of(text(fields, ID), text(fields, FROM), text(fields, TO), kind).toBuilder()
        .name(text(fields, NAME))
        .bends(bends)
        .oneWay(isYes(text(fields, ONE_WAY)))
        .closed(isYes(text(fields, CLOSED)))
        .taxiable(isYes(text(fields, TAXIABLE)))
        .widthMetres(number(fields, WIDTH))
        .largestCode(code(fields))
        .lengthMetres(number(fields, LENGTH))
        .speedMetresPerSecond(number(fields, SPEED))
        .closures(items(fields, CLOSURES).map(ExportFields::span).toList())
        .build();
  }

  private static TimeSpan span(String text) {
    String times = text.replace(DAILY, "");
    return new TimeSpan(
        Long.parseLong(times.replaceFirst(" .*", "")),
        Long.parseLong(times.replaceFirst(".* ", "")),
        text.endsWith(DAILY));
  }

  public static double order(Map<String, String> fields) {
    Double order = number(fields, ORDER);
    return order == null ? 0 : order;
  }

  /** Null unless the field holds a number. */
  public static @Nullable Double number(Map<String, String> fields, String field) {
    String text = text(fields, field);
    return text.matches("-?\\d+(\\.\\d*)?([eE]-?\\d+)?") ? Double.valueOf(text) : null;
  }

  public static boolean isYes(String value) {
    return value.matches("(?i)yes|y|true|t|1");
  }

  private static @Nullable WingspanCode code(Map<String, String> fields) {
    String letter = text(fields, LARGEST_CODE);
    return letter.isEmpty() ? null : Keywords.parse(WingspanCode.class, letter);
  }

  private static Stream<String> items(Map<String, String> fields, String field) {
    return Stream.of(text(fields, field).split(";")).filter(item -> !item.isEmpty());
  }

  private static String text(Map<String, String> fields, String field) {
    return fields.getOrDefault(field, "");
  }
}
