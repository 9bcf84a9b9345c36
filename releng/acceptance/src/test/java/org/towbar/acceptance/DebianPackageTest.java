package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .deb, unpacked and not installed, so that the computer stays as it was. */
class DebianPackageTest {
  private static Path root;
  private static Installed towbar;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/dpkg-deb")), "Needs dpkg-deb");
    Outcome.of("dpkg-deb", "--extract", Installed.dist(".deb").toString(), scratch.toString())
        .succeeds();
    root = scratch.resolve("opt/towbar");
    towbar = new Installed(root.resolve("bin"), Files.createDirectories(scratch.resolve("a user")));
  }

  @Test
  void itsNativeLauncherRunsCommands() throws Exception {
    towbar.run("compare").succeeds("qpptw", "lp2");
    towbar.run("solve", "absent.towbar").fails("absent.towbar");
    assertTrue(Files.isDirectory(towbar.home().resolve(".towbar/cache")));
  }

  @Test
  void itOpensAScenarioAsTheDesktopWould() throws Exception {
    String entry = Files.readString(root.resolve("lib/towbar-towbar.desktop"));
    assertTrue(
        entry.contains("MimeType=application/x-towbar") && entry.contains("towbar workbench %f"),
        entry);
    Files.copy(root.resolve("lib/app/sample.towbar"), towbar.home().resolve("north pier.towbar"));
    towbar.opensWindow("north pier.towbar", "workbench", "north pier.towbar");
  }

  @Test
  void itAsksForGtk() throws Exception {
    Outcome.of("dpkg-deb", "--field", Installed.dist(".deb").toString(), "Depends")
        .succeeds("libgtk-3-0");
  }
}
