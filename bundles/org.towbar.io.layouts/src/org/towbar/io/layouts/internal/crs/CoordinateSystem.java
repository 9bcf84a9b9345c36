package org.towbar.io.layouts.internal.crs;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.towbar.model.GeoPoint;

/**
 * Converts between a drawing's coordinates and WGS 84, for one thread at a time. Whatever cannot be
 * done throws an {@link IllegalArgumentException} that gives the reason.
 */
public final class CoordinateSystem {
  public static final String WGS_84 = "EPSG:4326";

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*(EPSG|ESRI)(?:[:/][\\d.]*(?=[:/]))?[:/ ]*)?(\\d{4,6})");

  private final String definition;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  private CoordinateSystem(String definition, String parameters) {
    this.definition = definition;
    try {
      CRSFactory factory = new CRSFactory();
      CoordinateReferenceSystem degrees =
          factory.createFromParameters(WGS_84, "+proj=longlat +datum=WGS84");
      system = factory.createFromParameters("", parameters.replace("+type=crs", ""));
      toDegrees = new BasicCoordinateTransform(system, degrees);
      fromDegrees = new BasicCoordinateTransform(degrees, system);
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** From a code such as {@code EPSG:27700}, from WKT, or from PROJ parameters. */
  public static CoordinateSystem of(String text) {
    String given = text.strip();
    if (given.startsWith("+")) {
      return new CoordinateSystem(given, given);
    }
    if (given.contains("[")) {
      return ProjParameters.code(given)
          .filter(CoordinateSystem::isKnown)
          .map(CoordinateSystem::of)
          .orElseGet(() -> new CoordinateSystem(given, ProjParameters.of(given)));
    }
    Matcher code = CODE.matcher(given);
    if (!code.matches()) {
      throw new IllegalArgumentException("it is not a code such as EPSG:27700");
    }
    String authority = Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT);
    return new CoordinateSystem(
        authority + ":" + code.group(2),
        EpsgTables.parameters(authority.toLowerCase(Locale.ROOT), code.group(2))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Towbar's tables lack that code; give its PROJ parameters instead")));
  }

  /** Whether the tables have this EPSG code. */
  public static boolean isKnown(String code) {
    return EpsgTables.parameters("epsg", code.replace("EPSG:", "")).isPresent();
  }

  /** The UTM zone of a place, which gives CAD the metres that it needs. */
  public static CoordinateSystem utm(GeoPoint place) {
    int zone = Math.min(60, 1 + (int) ((place.longitude() + 180) / 6));
    return of("EPSG:" + ((place.latitude() < 0 ? 32700 : 32600) + zone));
  }

  /** The text that {@link #of} makes this system from again. */
  public String definition() {
    return definition;
  }

  /** A short name for messages. */
  public String label() {
    return definition.contains("[")
        ? definition.replaceFirst("(?s)[^\"]*\"([^\"]*)\".*", "$1")
        : definition;
  }

  public Optional<Integer> epsgCode() {
    return definition.startsWith("EPSG:")
        ? Optional.of(Integer.valueOf(definition.substring("EPSG:".length())))
        : Optional.empty();
  }

  public Optional<String> wkt() {
    return definition.contains("[")
        ? Optional.of(definition)
        : epsgCode().flatMap(code -> EpsgTables.wkt(code.toString()));
  }

  /** Whether its coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return system.isGeographic();
  }

  /** The length of its unit; 1 if it is geographic. */
  public double metresPerUnit() {
    return isGeographic() ? 1 : 1 / system.getProjection().getFromMetres();
  }

  /** How many of its units one unit of a drawing is. */
  public double unitsPer(double drawingMetres) {
    double ratio = drawingMetres / metresPerUnit();
    // CAD calls both kinds of foot "feet". The difference would move a state's grid by metres.
    return isGeographic() || Math.abs(ratio - 1) < 1e-5 ? 1 : ratio;
  }

  public GeoPoint toGeo(double x, double y) {
    ProjCoordinate degrees = convert(toDegrees, x, y);
    return new GeoPoint(
        degrees.y, Math.abs(degrees.x) <= 360 ? Math.IEEEremainder(degrees.x, 360) : degrees.x);
  }

  public Coordinate fromGeo(GeoPoint place) {
    ProjCoordinate position = convert(fromDegrees, place.longitude(), place.latitude());
    return new Coordinate(position.x, position.y);
  }

  private ProjCoordinate convert(CoordinateTransform transform, double x, double y) {
    if (definition.equals(WGS_84)) {
      return new ProjCoordinate(x, y);
    }
    // proj4j brings a longitude into range one turn at a time, which for a huge one never ends.
    if (!(Math.hypot(x, y) < (isGeographic() ? 400 : 1e9))) {
      throw new IllegalArgumentException("The position is out of range");
    }
    try {
      return transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
