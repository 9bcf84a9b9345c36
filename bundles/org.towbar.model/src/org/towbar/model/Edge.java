package org.towbar.model;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A piece of taxiway, lead-in or runway between two nodes. Make and change one with its {@link
 * Builder}.
 *
 * @param name such as {@code B2}, or for a runway its ends, as in {@code 01L/19R}; may be empty
 * @param oneWay whether it may be used only from {@code from} to {@code to}
 * @param lengthMetres overrides the drawn length, unless null
 * @param speedMetresPerSecond overrides the taxi speed, unless null
 * @param widthMetres the pavement's width, for drawing, or null if unknown
 * @param largestCode the largest aircraft that it takes, or null for any
 * @param closed closed at all times, under any rules
 * @param taxiable whether aircraft may taxi along it although it is a runway
 * @param closures when it is closed under {@link Rule#CLOSURES}; the daily ones must leave it open
 *     for ten minutes at a stretch
 */
public record Edge(
    String id,
    String from,
    String to,
    EdgeKind kind,
    String name,
    List<Point> bends,
    boolean oneWay,
    @Nullable Double lengthMetres,
    @Nullable Double speedMetresPerSecond,
    @Nullable Double widthMetres,
    @Nullable WingspanCode largestCode,
    boolean closed,
    boolean taxiable,
    List<TimeSpan> closures) {

  private static final double WIDEST_METRES = 1000;
  private static final Pattern TAXIWAY_WORD =
      Pattern.compile("(?i)^(taxiway|taxilane|twy)[ _]+(?=\\S)");

  public Edge {
    Limits.requireId("An edge", id);
    bends = List.copyOf(bends);
    closures = List.copyOf(closures);
    DailyClosures.requireOpening(id, closures);
    if (lengthMetres != null) {
      Limits.requireRange("The length of edge " + id, lengthMetres, 0, Limits.EDGE_LENGTH_METRES);
    }
    if (speedMetresPerSecond != null) {
      Limits.requireRange(
          "The speed on edge " + id,
          speedMetresPerSecond,
          Limits.SLOWEST_METRES_PER_SECOND,
          Limits.FASTEST_METRES_PER_SECOND);
    }
    if (widthMetres != null) {
      Limits.requireRange("The width of edge " + id, widthMetres, 0, WIDEST_METRES);
    }
  }

  /** A straight, open, two-way edge with no name. */
  public static Edge of(String id, String from, String to, EdgeKind kind) {
    return new Edge(
        id, from, to, kind, "", List.of(), false, null, null, null, null, false, false, List.of());
  }

  /** The name, or the id if it has none. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  /** A taxiway's name as its sign has it: {@code A} for {@code Taxiway A} or {@code TWY A}. */
  public static String designator(String name) {
    return TAXIWAY_WORD.matcher(name).replaceFirst("");
  }

  public String otherEnd(String nodeId) {
    return from.equals(nodeId) ? to : from;
  }

  /** Whether aircraft may ever taxi along it. */
  public boolean usable() {
    return !closed && (kind != EdgeKind.RUNWAY || taxiable);
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** A copy of an edge that is being changed. */
  public static final class Builder {
    private String id;
    private String from;
    private String to;
    private EdgeKind kind;
    private String name;
    private List<Point> bends;
    private boolean oneWay;
    private @Nullable Double lengthMetres;
    private @Nullable Double speedMetresPerSecond;
    private @Nullable Double widthMetres;
    private @Nullable WingspanCode largestCode;
    private boolean closed;
    private boolean taxiable;
    private List<TimeSpan> closures;

    private Builder(Edge edge) {
      id = edge.id();
      from = edge.from();
      to = edge.to();
      kind = edge.kind();
      name = edge.name();
      bends = edge.bends();
      oneWay = edge.oneWay();
      lengthMetres = edge.lengthMetres();
      speedMetresPerSecond = edge.speedMetresPerSecond();
      widthMetres = edge.widthMetres();
      largestCode = edge.largestCode();
      closed = edge.closed();
      taxiable = edge.taxiable();
      closures = edge.closures();
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder from(String value) {
      from = value;
      return this;
    }

    public Builder to(String value) {
      to = value;
      return this;
    }

    public Builder kind(EdgeKind value) {
      kind = value;
      return this;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder bends(List<Point> value) {
      bends = value;
      return this;
    }

    public Builder oneWay(boolean value) {
      oneWay = value;
      return this;
    }

    public Builder lengthMetres(@Nullable Double value) {
      lengthMetres = value;
      return this;
    }

    public Builder speedMetresPerSecond(@Nullable Double value) {
      speedMetresPerSecond = value;
      return this;
    }

    public Builder widthMetres(@Nullable Double value) {
      widthMetres = value;
      return this;
    }

    public Builder largestCode(@Nullable WingspanCode value) {
      largestCode = value;
      return this;
    }

    public Builder closed(boolean value) {
      closed = value;
      return this;
    }

    public Builder taxiable(boolean value) {
      taxiable = value;
      return this;
    }

    public Builder closures(List<TimeSpan> value) {
      closures = value;
      return this;
    }

    public Edge build() {
      return new Edge(
          id,
          from,
          to,
          kind,
          name,
          bends,
          oneWay,
          lengthMetres,
          speedMetresPerSecond,
          widthMetres,
          largestCode,
          closed,
          taxiable,
          closures);
    }
  }
}
