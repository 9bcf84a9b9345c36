package org.towbar.fuzzing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * A zip file as its entries one after another, each below a line with its name. A change to packed
 * bytes only fails a checksum, so this is the form that the fuzzer works on.
 */
final class FlatArchive {
  private static final String MARK = "\n--entry ";

  private FlatArchive() {}

  static byte[] flatten(byte[] zip) throws IOException {
    ByteArrayOutputStream flat = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        flat.write((MARK + entry.getName() + "\n").getBytes(StandardCharsets.ISO_8859_1));
        in.transferTo(flat);
      }
    }
    return flat.toByteArray();
  }

  static byte[] zip(byte[] flat) throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    Set<String> names = new HashSet<>();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.setLevel(0);
      for (String entry : new String(flat, StandardCharsets.ISO_8859_1).split(MARK)) {
        int end = entry.indexOf('\n');
        if (end > 0 && end < 200 && names.add(entry.substring(0, end))) {
          out.putNextEntry(new ZipEntry(entry.substring(0, end)));
          out.write(entry.substring(end + 1).getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return zip.toByteArray();
  }
}
