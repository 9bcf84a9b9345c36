package org.towbar.io.layouts.internal.crs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Translates the WKT of a .prj file or a GeoPackage, which proj4j cannot read, into what it can.
 */
final class ProjParameters {
  private static final Map<String, String> PROJECTIONS =
      table(
          """
      tmerc transversemercator gausskruger
      lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp
      merc mercator mercator1sp mercator2sp mercatorauxiliarysphere
      sterea obliquestereographic doublestereographic
      stere stereographic polarstereographic stereographicnorthpole stereographicsouthpole
      omerc hotineobliquemercatorazimuthcenter obliquemercator
      aea albers albersconicequalarea
      laea lambertazimuthalequalarea
      cass cassini cassinisoldner
      poly polyconic
      krovak krovak
      nzmg newzealandmapgrid
      """);

  private static final Map<String, String> PARAMETERS =
      table(
          """
      x_0 falseeasting
      y_0 falsenorthing
      lon_0 centralmeridian longitudeofcenter longitudeoforigin
      lat_0 latitudeoforigin latitudeofcenter
      lat_1 standardparallel1
      lat_2 standardparallel2
      k scalefactor
      alpha azimuth
      """);

  private ProjParameters() {}

  /** Each line has PROJ's word, and then the names that WKT has for it. */
  private static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    lines
        .lines()
        .map(line -> line.split(" "))
        .forEach(words -> Stream.of(words).skip(1).forEach(name -> table.put(name, words[0])));
    return table;
  }

  /** The EPSG code that the text gives for the whole system, if any. */
  static Optional<String> code(String text) {
    return system(Wkt.parse(text))
        .all("AUTHORITY")
        .filter(one -> one.text(0).equalsIgnoreCase("EPSG"))
        .map(one -> one.text(1))
        .findFirst();
  }

  private static Wkt system(Wkt root) {
    return root.find("PROJCS").orElseGet(() -> root.get("GEOGCS"));
  }

  static String of(String text) {
    Wkt system = system(Wkt.parse(text));
    Wkt geographic = system.find("GEOGCS").orElse(system);
    double degreesPerUnit = Math.toDegrees(geographic.get("UNIT").number(1));
    degreesPerUnit = Math.abs(degreesPerUnit - 1) < 1e-9 ? 1 : degreesPerUnit;
    Map<String, Double> values = new TreeMap<>();
    String start = "+proj=longlat";
    if (system != geographic) {
      double metresPerUnit = system.get("UNIT").number(1);
      for (Wkt parameter : system.all("PARAMETER").toList()) {
        String key = PARAMETERS.getOrDefault(EpsgTables.simple(parameter.text(0)), "");
        if (!key.isEmpty()) {
          values.put(
              key,
              parameter.number(1)
                  * (key.matches("[xy]_0") ? metresPerUnit : key.equals("k") ? 1 : degreesPerUnit));
        }
      }
      values.put("to_meter", metresPerUnit);
      String name = system.get("PROJECTION").text(0);
      if (name.endsWith("Auxiliary_Sphere")) {
        return EpsgTables.parameters("epsg", "3857").orElseThrow();
      }
      start = "+proj=" + projection(name, values);
    }
    // Esri gives the meridian in degrees, whatever the unit of the other angles.
    double meridian = geographic.find("PRIMEM").map(one -> one.number(1)).orElse(0.0);
    StringBuilder parameters = new StringBuilder(start).append(datum(geographic.get("DATUM")));
    if (meridian != 0) {
      values.put("pm", meridian);
    }
    values.forEach(
        (key, value) ->
            parameters
                .append(" +")
                .append(key)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
    return parameters.toString();
  }

  /** PROJ's word for the projection. The values are changed where PROJ names them otherwise. */
  private static String projection(String name, Map<String, Double> values) {
    String word = PROJECTIONS.get(EpsgTables.simple(name));
    if (word == null) {
      throw new IllegalArgumentException("Towbar does not know the projection " + name);
    }
    double parallel = values.getOrDefault("lat_1", values.getOrDefault("lat_0", 0.0));
    if (word.equals("lcc")) {
      values.putIfAbsent("lat_1", parallel);
      values.putIfAbsent("lat_2", parallel);
    } else if (word.equals("merc") && values.containsKey("lat_1")) {
      values.put("lat_ts", values.remove("lat_1"));
    } else if (word.equals("stere") && name.contains("Pol")) {
      values.remove("lat_1");
      values.putAll(Map.of("lat_ts", parallel, "lat_0", Math.copySign(90, parallel)));
    } else if (word.equals("omerc") && Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9) {
      values.remove("alpha");
      return "somerc";
    } else if (word.equals("omerc") && values.containsKey("lon_0")) {
      values.put("lonc", values.remove("lon_0"));
    }
    return word;
  }

  private static String datum(Wkt datum) {
    Wkt spheroid = datum.get("SPHEROID");
    double radius = spheroid.number(1);
    double polarRadius = spheroid.number(2) == 0 ? radius : radius * (1 - 1 / spheroid.number(2));
    String shift =
        datum
            .find("TOWGS84")
            .map(
                given ->
                    given.children().stream()
                        .map(Wkt::word)
                        .collect(Collectors.joining(",", "+towgs84=", "")))
            .or(() -> EpsgTables.shift(datum.text(0)))
            .orElse("");
    return shift.startsWith("+datum")
        ? " " + shift
        : " +a=" + radius + " +b=" + polarRadius + " " + shift;
  }
}
