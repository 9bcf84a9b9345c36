package org.towbar.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.towbar.io.AtomicFile;
import org.towbar.ui.widgets.Dialogs;

/** What the workbench remembers between sessions, in a file in the user's home. */
public final class Preferences {
  private static final int RECENT_FILES = 8;

  private final Path file;
  private final Properties values = new Properties();

  public Preferences(Path file) {
    this.file = file;
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        values.load(in);
      } catch (IOException | IllegalArgumentException e) {
        // The defaults serve: a damaged preference must not keep the window shut.
        ILog.of(Preferences.class).warn("Cannot read " + file, e);
      }
    }
  }

  public boolean is(String key, boolean fallback) {
    return Boolean.parseBoolean(values.getProperty(key, String.valueOf(fallback)));
  }

  /** Empty if it has not been set. */
  public String text(String key) {
    return values.getProperty(key, "");
  }

  public int number(String key, int fallback) {
    String text = values.getProperty(key, "");
    return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : fallback;
  }

  public void set(String key, Object value) {
    setAll(Map.of(key, value));
  }

  public void setAll(Map<String, Object> changes) {
    changes.forEach((key, value) -> values.setProperty(key, value.toString()));
    try {
      Files.createDirectories(file.getParent());
      AtomicFile.write(file, out -> values.store(out, "Towbar workbench"));
    } catch (IOException e) {
      // They still hold for this session, and none is worth a dialog.
      ILog.of(Preferences.class).warn(Dialogs.describe(e), e);
    }
  }

  /** The latest first. */
  public List<Path> recentFiles() {
    return values.getProperty("recent", "").lines().map(Path::of).toList();
  }

  void addRecentFile(Path opened) {
    set(
        "recent",
        Stream.concat(Stream.of(opened), recentFiles().stream())
            .map(Path::toString)
            .distinct()
            .limit(RECENT_FILES)
            .collect(Collectors.joining("\n")));
  }
}
