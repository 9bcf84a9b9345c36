package org.towbar.io.layouts.internal.drawings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.io.layouts.internal.export.ExportFields;
import org.towbar.io.layouts.internal.survey.Origins;
import org.towbar.model.Figures;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SourceDrawing;

/** Brings a drawing's coordinates into a layout's metres. */
final class Georeference {
  private static final Map<String, Double> METRES_BY_UNIT =
      Map.of("mm", 0.001, "cm", 0.01, "m", 1.0, "in", 0.0254, "ft", 0.3048, "us-ft", 1200 / 3937.0);
  private static final double SMALLEST_AIRPORT_METRES = 150;
  private static final double LARGEST_AIRPORT_METRES = 25_000;

  private final Input input;
  private final DrawingContents contents;
  private final Map<String, Optional<CoordinateSystem>> systems = new HashMap<>();
  private final Optional<CoordinateSystem> main;
  private final String mainCrs;
  private final double metresPerUnit;
  private final @Nullable GeoPoint origin;

  Georeference(DrawingContents contents, Input input, ImportOptions options)
      throws BadInputException {
    this.input = input;
    this.contents = contents;
    List<SourceLayer.Kept> sample = sample(contents);
    mainCrs = sample.isEmpty() ? "" : sample.get(0).crs();
    List<Coordinate> points =
        sample.stream()
            .filter(one -> one.crs().equals(mainCrs))
            .flatMap(one -> one.entity().points().stream())
            .toList();
    double[] xs =
        points.stream().mapToDouble(point -> point.x).filter(Double::isFinite).sorted().toArray();
    double[] ys =
        points.stream().mapToDouble(point -> point.y).filter(Double::isFinite).sorted().toArray();
    Coordinate middle = new Coordinate(quantile(xs, 0.5), quantile(ys, 0.5));
    // The outermost points are left out, since CAD drawings have strays far from the rest.
    double span =
        Math.max(quantile(xs, 0.98) - quantile(xs, 0.02), quantile(ys, 0.98) - quantile(ys, 0.02));
    boolean likeDegrees =
        span < 1 && !points.isEmpty() && Math.abs(middle.x) <= 180 && Math.abs(middle.y) <= 90;
    main = chooseSystem(options.get(ImportOptions.CRS), likeDegrees);
    metresPerUnit = chooseUnit(options.get(ImportOptions.UNITS), span);
    origin = main.isPresent() ? chooseOrigin(main.get(), middle) : null;
  }

  /** The taxiways and runways, or all that there is while none has been found. */
  private static List<SourceLayer.Kept> sample(DrawingContents contents) {
    List<SourceLayer> routes =
        contents.layers().stream()
            .filter(layer -> layer.isTaxiRoute() || layer.role == LayerRole.RUNWAY)
            .toList();
    return (routes.isEmpty() ? contents.layers() : routes)
        .stream().flatMap(layer -> layer.kept.stream()).toList();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  private Optional<CoordinateSystem> chooseSystem(Optional<String> given, boolean likeDegrees)
      throws BadInputException {
    String named =
        Stream.of(
                mainCrs, contents.crs(), contents.exportHeader().getOrDefault(ExportFields.CRS, ""))
            .filter(one -> !one.isEmpty())
            .findFirst()
            .orElse("");
    Optional<CoordinateSystem> own = named.isEmpty() ? Optional.empty() : system(named);
    if (given.isPresent()) {
      CoordinateSystem wanted;
      try {
        wanted = CoordinateSystem.of(given.get());
      } catch (IllegalArgumentException e) {
        throw input.error(
            0, "The coordinate system " + given.get() + " cannot be used: " + e.getMessage(), e);
      }
      if (own.isEmpty()) {
        return Optional.of(wanted);
      }
      if (!own.get().definition().equals(wanted.definition())) {
        contents.warn(
            "crs-unused",
            "The file names its own coordinate system, "
                + own.get().label()
                + ", so "
                + given.get()
                + " is unused");
      }
    }
    if (own.isEmpty() && likeDegrees) {
      return system(CoordinateSystem.WGS_84);
    }
    if (own.isEmpty() && contents.exportHeader().isEmpty()) {
      contents.warn(
          "local-grid",
          "The drawing is taken as a local grid, with no place on the Earth. If it has a coordinate system, give that (--crs)");
    }
    return own;
  }

  private Optional<CoordinateSystem> system(String crs) {
    return systems.computeIfAbsent(
        crs,
        unknown -> {
          try {
            return Optional.of(CoordinateSystem.of(crs));
          } catch (IllegalArgumentException e) {
            contents.warn(
                "crs-unknown", "The file's coordinate system cannot be used: " + e.getMessage());
            return Optional.empty();
          }
        });
  }

  private double chooseUnit(Optional<String> given, double span) throws BadInputException {
    if (given.isPresent()) {
      Double metres = METRES_BY_UNIT.get(given.get().toLowerCase(Locale.ROOT));
      if (metres == null) {
        throw input.error(0, "The units are mm, cm, m, in, ft or us-ft, not " + given.get());
      }
      return metres;
    }
    double usual = main.map(CoordinateSystem::metresPerUnit).orElse(1.0);
    if (!contents.crs().isEmpty() && main.isPresent()
        || main.filter(CoordinateSystem::isGeographic).isPresent()) {
      return usual;
    }
    Double exported = ExportFields.number(contents.exportHeader(), ExportFields.METRES_PER_UNIT);
    if (exported != null) {
      return exported;
    }
    double stated = contents.metresPerUnit().orElse(usual);
    for (double metres : List.of(stated, usual, METRES_BY_UNIT.get("mm"))) {
      if (span * metres >= SMALLEST_AIRPORT_METRES && span * metres <= LARGEST_AIRPORT_METRES) {
        if (metres != stated) {
          contents.warn(
              "units-guessed",
              "In %s the airport would be %s across, so it is read in %s. If that is wrong, give the unit (--units)"
                  .formatted(unitName(stated), Figures.metres(span * stated), unitName(metres)));
        }
        return metres;
      }
    }
    return stated;
  }

  private static String unitName(double metres) {
    return METRES_BY_UNIT.keySet().stream()
        .filter(unit -> Math.abs(METRES_BY_UNIT.get(unit) / metres - 1) < 1e-7)
        .findFirst()
        .orElse("units of " + metres + " m");
  }

  private GeoPoint chooseOrigin(CoordinateSystem system, Coordinate middle)
      throws BadInputException {
    try {
      GeoPoint place = toGeo(system, middle);
      // A position outside a projection's range may give an answer, but not one that leads back.
      if (!system.isGeographic() && system.fromGeo(place).distance(scaled(system, middle)) > 100) {
        throw new IllegalArgumentException();
      }
      Double latitude = ExportFields.number(contents.exportHeader(), ExportFields.LATITUDE);
      Double longitude = ExportFields.number(contents.exportHeader(), ExportFields.LONGITUDE);
      return latitude != null && longitude != null
          ? new GeoPoint(latitude, longitude)
          : Origins.amid(List.of(place));
    } catch (IllegalArgumentException e) {
      throw input.error(
          0,
          "The drawing lies around %s, %s, which is no position in %s. Check the coordinate system (--crs) and the unit (--units)"
              .formatted(Math.round(middle.x), Math.round(middle.y), system.label()),
          e);
    }
  }

  private Coordinate scaled(CoordinateSystem system, Coordinate point) {
    double scale = system == main.orElse(null) ? system.unitsPer(metresPerUnit) : 1;
    return new Coordinate(point.x * scale, point.y * scale);
  }

  private GeoPoint toGeo(CoordinateSystem system, Coordinate point) {
    Coordinate position = scaled(system, point);
    return system.toGeo(position.x, position.y);
  }

  /** Empty if any of the points is no position at all. */
  Optional<List<Point>> place(List<Coordinate> points, String crs) {
    GeoPoint from = origin;
    Optional<CoordinateSystem> system =
        crs.isEmpty() || crs.equals(mainCrs) ? main : system(crs).or(() -> main);
    try {
      return Optional.of(
          points.stream()
              .map(
                  point ->
                      from == null
                          ? Origins.rounded(
                              new Point(point.x * metresPerUnit, point.y * metresPerUnit))
                          : Origins.project(from, toGeo(system.orElseThrow(), point)))
              .toList());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @Nullable
  GeoPoint origin() {
    return origin;
  }

  SourceDrawing source(List<Polyline> backdropLines) {
    return new SourceDrawing(
        main.map(CoordinateSystem::definition).orElse(""), metresPerUnit, backdropLines);
  }
}
