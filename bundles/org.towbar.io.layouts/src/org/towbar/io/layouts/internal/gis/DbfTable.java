package org.towbar.io.layouts.internal.gis;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.io.layouts.internal.survey.Spelling;

/** The attributes of a shapefile, read row by row. */
final class DbfTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int END_OF_FIELDS = 0x0d;

  private record Field(String name, int bytes, boolean numeric) {}

  private final DataInputStream in;
  private final Optional<Charset> charset;
  private final List<Field> fields = new ArrayList<>();
  private final byte[] row;

  /** The code page is the content of the .cpg file, or empty. */
  DbfTable(InputStream stream, String codePage) throws IOException {
    in = new DataInputStream(new BufferedInputStream(stream));
    charset = charset(codePage.strip());
    ByteBuffer header = ShapefileReader.read(in, DESCRIPTOR_BYTES);
    row = new byte[Math.max(1, Short.toUnsignedInt(header.getShort(10)))];
    byte[] descriptors =
        ShapefileReader.read(in, Short.toUnsignedInt(header.getShort(8)) - DESCRIPTOR_BYTES)
            .array();
    for (int at = 0;
        at + DESCRIPTOR_BYTES <= descriptors.length && descriptors[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      String name = text(descriptors, at, 11).replaceFirst("(?s)\\x00.*", "");
      fields.add(
          new Field(
              name,
              Byte.toUnsignedInt(descriptors[at + 16]),
              "NF".indexOf(descriptors[at + 11]) >= 0));
    }
  }

  private static Optional<Charset> charset(String codePage) {
    String name =
        codePage
            .replaceFirst("(?i)^(ANSI )?(125\\d)$", "windows-$2")
            .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
            .replaceFirst("^(9\\d\\d)$", "ms$1");
    return name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }

  /** The next row, unless it is marked as deleted. */
  Optional<Map<String, String>> next() throws IOException {
    in.readFully(row);
    Map<String, String> values = new LinkedHashMap<>();
    int at = 1;
    for (Field field : fields) {
      String value = text(row, at, field.bytes()).trim();
      // A number that is not set is filled with stars.
      values.put(field.name(), field.numeric() ? value.replaceFirst("\\.0*$|^\\*+$", "") : value);
      at += field.bytes();
    }
    return row[0] == '*' ? Optional.empty() : Optional.of(values);
  }

  private String text(byte[] bytes, int from, int length) {
    byte[] part = Arrays.copyOfRange(bytes, from, from + length);
    return charset.isPresent() ? new String(part, charset.get()) : Spelling.decode(part);
  }
}
