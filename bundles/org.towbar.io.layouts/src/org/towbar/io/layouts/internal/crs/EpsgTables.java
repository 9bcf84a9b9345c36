package org.towbar.io.layouts.internal.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** Looks things up in the EPSG tables that come with proj4j. */
final class EpsgTables {
  private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

  private EpsgTables() {}

  /** The PROJ parameters for a code of the authority {@code epsg} or {@code esri}. */
  static Optional<String> parameters(String authority, String code) {
    String start = "<" + code + ">";
    return line("nad/" + authority, start, line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).replace("<>", "").strip());
  }

  static Optional<String> wkt(String code) {
    String start = code + "=";
    return line("wkt/epsg.properties", start, line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }

  /** The parameter that shifts a datum to WGS 84. The name may be Esri's or the EPSG's. */
  static Optional<String> shift(String datum) {
    String wanted = simple(datum.replaceFirst("^D_", ""));
    return line(
            "gdal_datum.csv",
            wanted,
            line -> line.matches("6\\d{3},.*") && namesDatum(line, wanted))
        // The datum 6277 is that of the geographic system 4277, and so on.
        .flatMap(line -> parameters("epsg", "4" + line.substring(1, 4)))
        .flatMap(
            found ->
                Stream.of(found.split(" "))
                    .filter(word -> word.matches("\\+(towgs84|datum)=.*"))
                    .findFirst());
  }

  private static boolean namesDatum(String line, String wanted) {
    String esri = line.substring(line.lastIndexOf(',') + 1).replaceFirst("^\"?D_", "");
    return simple(esri).equals(wanted) || simple(line.split(",", 3)[1]).equals(wanted);
  }

  static String simple(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }

  private static Optional<String> line(String table, String key, Predicate<String> wanted) {
    return FOUND.computeIfAbsent(table + " " + key, unknown -> search(table, wanted));
  }

  private static Optional<String> search(String table, Predicate<String> wanted) {
    try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/" + table);
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(
                    Objects.requireNonNull(in, "The EPSG tables are not installed"),
                    StandardCharsets.ISO_8859_1))) {
      return lines.lines().filter(wanted).findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
