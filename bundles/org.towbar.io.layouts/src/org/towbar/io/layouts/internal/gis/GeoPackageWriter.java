package org.towbar.io.layouts.internal.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteConfig;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;

/** Writes entities as a GeoPackage, with a table for each layer. */
public final class GeoPackageWriter {
  private static final int LOCAL_GRID = -1;

  /** The id for a system that has no EPSG code. */
  private static final int OWN_SYSTEM = 100_000;

  private static final String SCHEMA =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
        definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
      """;

  private final Connection database;

  private GeoPackageWriter(Connection database) {
    this.database = database;
  }

  /**
   * Each layer must hold one form of entity, and layers and fields must have plain names.
   *
   * @param types gives each field's SQL type
   */
  public static void write(
      List<Entity> entities,
      Optional<CoordinateSystem> system,
      UnaryOperator<String> types,
      OutputStream out)
      throws IOException {
    try (LocalFile file = LocalFile.temporaryFile()) {
      SQLiteConfig config = new SQLiteConfig();
      config.setJournalMode(SQLiteConfig.JournalMode.OFF);
      config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
      try (Connection database = config.createConnection("jdbc:sqlite:" + file.path());
          Statement statement = database.createStatement()) {
        statement.executeUpdate(SCHEMA);
        database.setAutoCommit(false);
        GeoPackageWriter writer = new GeoPackageWriter(database);
        writer.addSystem(CoordinateSystem.of(CoordinateSystem.WGS_84));
        int srsId = system.isPresent() ? writer.addSystem(system.get()) : LOCAL_GRID;
        for (List<Entity> layer :
            entities.stream()
                .collect(
                    Collectors.groupingBy(Entity::layer, LinkedHashMap::new, Collectors.toList()))
                .values()) {
          writer.addLayer(layer, srsId, types);
        }
        database.commit();
      } catch (SQLException e) {
        throw new IOException("The GeoPackage could not be made: " + e.getMessage(), e);
      }
      Files.copy(file.path(), out);
    }
  }

  private int addSystem(CoordinateSystem system) throws SQLException {
    int id = system.epsgCode().orElse(OWN_SYSTEM);
    insert(
        "OR IGNORE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition)",
        List.of(
            List.of(
                system.label(),
                id,
                id == OWN_SYSTEM ? "NONE" : "EPSG",
                id,
                system.wkt().orElse("undefined"))));
    return id;
  }

  private void addLayer(List<Entity> entities, int srsId, UnaryOperator<String> types)
      throws SQLException {
    String table = entities.get(0).layer();
    EntityForm form = entities.get(0).form();
    String geometry = form == EntityForm.LINE ? "LINESTRING" : form.name();
    List<String> fields =
        entities.stream()
            .flatMap(entity -> entity.attributes().keySet().stream())
            .distinct()
            .toList();
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(
          "CREATE TABLE %s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s%s)"
              .formatted(
                  table,
                  geometry,
                  fields.stream()
                      .map(field -> ", " + field + " " + types.apply(field))
                      .collect(Collectors.joining())));
    }
    Envelope box = new Envelope();
    List<List<Object>> rows = new ArrayList<>();
    for (Entity entity : entities) {
      entity.points().forEach(box::expandToInclude);
      List<Object> row =
          new ArrayList<>(
              List.of(rows.size() + 1, GeoPackageBlob.of(form, entity.points(), srsId)));
      fields.forEach(field -> row.add(entity.attributes().getOrDefault(field, "")));
      rows.add(row);
    }
    insert("INTO " + table, rows);
    insert(
        "INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id)",
        List.of(
            List.of(
                table,
                "features",
                table,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                srsId)));
    insert("INTO gpkg_geometry_columns", List.of(List.of(table, "geom", geometry, srsId, 0, 0)));
  }

  /** Empty text is written as null. */
  private void insert(String target, List<List<Object>> rows) throws SQLException {
    String marks = String.join(", ", Collections.nCopies(rows.get(0).size(), "?"));
    try (PreparedStatement statement =
        database.prepareStatement("INSERT " + target + " VALUES (" + marks + ")")) {
      for (List<Object> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          statement.setObject(i + 1, "".equals(row.get(i)) ? null : row.get(i));
        }
        statement.executeUpdate();
      }
    }
  }
}
