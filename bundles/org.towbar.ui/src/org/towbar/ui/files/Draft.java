package org.towbar.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.towbar.io.AtomicFile;
import org.towbar.io.Documents;
import org.towbar.model.Scenario;

/**
 * Unsaved work, kept as a scenario file with a small note beside it.
 *
 * @param origin the file that it belongs in, or empty
 * @param fingerprint that of the origin when it was last read or written
 */
record Draft(Scenario scenario, String origin, String fingerprint) {
  static final String SUFFIX = "." + Documents.SCENARIO_EXTENSION;

  static Draft read(Path file) throws IOException {
    Properties note = new Properties();
    if (Files.exists(noteOf(file))) {
      try (InputStream in = Files.newInputStream(noteOf(file))) {
        note.load(in);
      }
    }
    return new Draft(
        Documents.open(file).scenario(),
        note.getProperty("origin", ""),
        note.getProperty("fingerprint", ""));
  }

  void write(Path file) throws IOException {
    Properties note = new Properties();
    note.setProperty("origin", origin);
    note.setProperty("fingerprint", fingerprint);
    AtomicFile.write(noteOf(file), out -> note.store(out, null));
    Documents.save(scenario, file);
  }

  static void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(noteOf(file));
  }

  private static Path noteOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".origin");
  }
}
