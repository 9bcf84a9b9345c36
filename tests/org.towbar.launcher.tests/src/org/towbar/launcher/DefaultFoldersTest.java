package org.towbar.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultFoldersTest {
  @TempDir Path scratch;

  @Test
  void theStateIsInTheUsersHomeUnlessAnotherIsChosen() throws IOException {
    assertEquals(scratch.resolve(".towbar").toString(), folders("a", "1", "").get("towbar.home"));
    String chosen = scratch.resolve("my state").toString();
    assertEquals(chosen, folders("a", "1", chosen + File.separator).get("towbar.home"));
    assertEquals(chosen, folders("a", "1", '"' + chosen + '"').get("towbar.home"));
  }

  @Test
  void eachBuildInEachPlaceHasItsOwnCache() throws IOException {
    Properties first = folders("a", "1", "");
    assertEquals(scratch.resolve("a").toString(), first.get("towbar.install"));
    assertEquals(first, folders("a", "1", ""));
    assertNotEquals(first.get("towbar.cache"), folders("a", "2", "").get("towbar.cache"));
    assertNotEquals(first.get("towbar.cache"), folders("b", "1", "").get("towbar.cache"));
  }

  private Properties folders(String place, String build, String home) throws IOException {
    Path lib = Files.createDirectories(scratch.resolve(place).resolve("lib"));
    Files.writeString(lib.resolve("build-id"), build + "\n");
    Properties properties = new Properties();
    properties.put("user.home", scratch.toString());
    DefaultFolders.fillIn(properties, Map.of("TOWBAR_HOME", home), lib.resolve("launcher.jar"));
    return properties;
  }
}
