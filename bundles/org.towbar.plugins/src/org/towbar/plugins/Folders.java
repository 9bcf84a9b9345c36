package org.towbar.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where Towbar keeps things. None of these folders need exist. */
public final class Folders {
  private Folders() {}

  /**
   * The user's settings, recovery files and caches. The launcher sets the property, from the
   * variable {@code TOWBAR_HOME} if there is one.
   */
  public static Path state() {
    return property("towbar.home").orElse(Path.of(System.getProperty("user.home"), ".towbar"));
  }

  /** The folder into which the user drops plug-ins. */
  public static Path userPlugins() {
    return state().resolve("plugins");
  }

  /** The manual's Markdown pages, if Towbar was started by its launcher. */
  public static Optional<Path> docs() {
    return installation().map(folder -> folder.resolve("docs"));
  }

  /** The user's plug-in folder, then the one that all users of the installation share. */
  static List<Path> plugins() {
    List<Path> folders = new ArrayList<>(List.of(userPlugins()));
    installation().ifPresent(folder -> folders.add(folder.resolve("dropins")));
    return folders;
  }

  private static Optional<Path> installation() {
    return property("towbar.install");
  }

  private static Optional<Path> property(String name) {
    return Optional.ofNullable(System.getProperty(name)).map(Path::of);
  }
}
