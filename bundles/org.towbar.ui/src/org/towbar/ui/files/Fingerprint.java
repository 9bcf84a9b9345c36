package org.towbar.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Tells whether a file's content has changed, whatever its time stamp says. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(InputStream content) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(content, new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream()) + ":" + in.getChecksum().getValue();
    }
  }

  static String of(Path file) throws IOException {
    return of(Files.newInputStream(file));
  }
}
