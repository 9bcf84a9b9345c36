package org.towbar.io.layouts.internal.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sqlite.SQLiteConfig;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.crs.CoordinateSystem;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntitySink;

/** Reads each feature table of a GeoPackage as a layer. */
public final class GeoPackageReader {
  private static final String TABLES =
      """
      SELECT g.table_name, g.column_name, s.srs_id, s.organization, s.organization_coordsys_id, s.definition
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      """;

  private GeoPackageReader() {}

  public static void read(Input input, EntitySink sink) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (LocalFile file = LocalFile.of(input);
        Connection database = config.createConnection(address(file.path()));
        Statement statement = database.createStatement();
        ResultSet tables = statement.executeQuery(TABLES)) {
      while (tables.next()) {
        if (tables.getString(1) == null || tables.getString(2) == null) {
          throw input.error(
              0, "The GeoPackage is broken: it lists a table or a geometry with no name");
        }
        sink.useCrs(crs(tables));
        readTable(database, tables.getString(1), tables.getString(2), sink);
      }
    } catch (SQLException e) {
      String reason = String.valueOf(e.getMessage());
      throw input.error(
          0,
          reason.contains("no such table: gpkg_")
              ? "This is an SQLite database, but not a GeoPackage with features"
              : "The GeoPackage is broken or cut off: "
                  + reason.replaceFirst(".*\\((.*)\\)$", "$1"),
          e);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw input.error(0, "The GeoPackage has a broken geometry", e);
    }
  }

  /**
   * Leaves no lock files beside it, unless a GIS has it open with edits that are not yet merged.
   */
  private static String address(Path file) {
    boolean open = Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
    // SQLite takes no host name in an address, so a Windows share goes as part of the path.
    return "jdbc:sqlite:"
        + file.toUri().toString().replaceFirst("^file://(?!/)", "file:////")
        + (open ? "" : "?immutable=1");
  }

  private static String crs(ResultSet table) throws SQLException {
    String code = "EPSG:" + table.getInt(5);
    String definition = Objects.requireNonNullElse(table.getString(6), "undefined");
    if (table.getInt(3) <= 0) {
      return "";
    }
    boolean known =
        "EPSG".equalsIgnoreCase(table.getString(4))
            && (definition.equals("undefined") || CoordinateSystem.isKnown(code));
    return known ? code : definition.replaceFirst("(?s)^(undefined|LOCAL_CS.*|ENGCRS.*)$", "");
  }

  private static void readTable(Connection database, String table, String geometry, EntitySink sink)
      throws SQLException, BadInputException {
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + '"')) {
      ResultSetMetaData description = rows.getMetaData();
      List<String> columns = new ArrayList<>();
      for (int i = 1; i <= description.getColumnCount(); i++) {
        columns.add(description.getColumnName(i));
      }
      int shapeColumn = rows.findColumn(geometry);
      while (rows.next()) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 1; i <= columns.size(); i++) {
          if (i != shapeColumn) {
            attributes.put(columns.get(i - 1), text(rows.getObject(i)));
          }
        }
        byte[] blob = rows.getBytes(shapeColumn);
        for (Entity entity :
            blob == null ? List.<Entity>of() : GeoPackageBlob.read(blob, table, attributes)) {
          sink.add(entity);
        }
      }
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number && number == Math.rint(number)) {
      return Long.toString(number.longValue());
    }
    return value == null || value instanceof byte[] ? "" : value.toString();
  }
}
