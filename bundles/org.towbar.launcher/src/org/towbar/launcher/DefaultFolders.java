package org.towbar.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/**
 * Works out the folders that a launcher has not passed. The native launchers cannot work them out,
 * and a batch file cannot quote a path that ends in a backslash.
 */
final class DefaultFolders {
  private DefaultFolders() {}

  /** Sets whichever of the three properties is missing, for the given {@code lib/launcher.jar}. */
  static void fillIn(Properties properties, Map<String, String> environment, Path launcherJar)
      throws IOException {
    properties.putIfAbsent("towbar.install", launcherJar.getParent().getParent().toString());
    String chosen = environment.getOrDefault("TOWBAR_HOME", "").replace("\"", "");
    // Like the shell script, this trusts the variable over the account's own home folder.
    String user =
        environment.getOrDefault(
            File.separatorChar == '/' ? "HOME" : "USERPROFILE",
            properties.getProperty("user.home"));
    Path home = chosen.isBlank() ? Path.of(user, ".towbar") : Path.of(chosen);
    properties.putIfAbsent("towbar.home", home.toString());
    if (!properties.containsKey("towbar.cache")) {
      Path install = Path.of(properties.getProperty("towbar.install"));
      String build = Files.readString(install.resolve("lib/build-id")).strip();
      String name = "build-" + build + "-" + Integer.toHexString(install.toString().hashCode());
      properties.put(
          "towbar.cache", Path.of(properties.getProperty("towbar.home"), "cache", name).toString());
    }
  }
}
