package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ArchiveTest {
  private static Installed towbar;
  private static List<String> unpacked;

  @BeforeAll
  static void install(@TempDir Path scratch) throws Exception {
    towbar = Installed.in(scratch);
    unpacked = towbar.snapshot();
  }

  @AfterEach
  void theInstallationIsUntouched() throws Exception {
    assertEquals(unpacked, towbar.snapshot());
  }

  @Test
  void comparesTheSample() throws Exception {
    assertEquals("", towbar.run("compare").succeeds("qpptw", "lp1", "lp2").err());
    assertTrue(Files.isDirectory(towbar.home().resolve(".towbar")));
  }

  @Test
  void runsOnItsOwnJava() throws Exception {
    String settings =
        towbar.runWithJavaOptions("-XshowSettings:properties", "--version").succeeds().err();
    assertTrue(
        settings.contains("java.home = " + towbar.folder().toRealPath().resolve("runtime")),
        settings);
  }

  @Test
  void fallsBackOnTheSystemsJavaIfItsOwnCannotRun(@TempDir Path scratch) throws Exception {
    Path copy =
        Files.createDirectories(scratch.resolve("towbar/runtime/bin")).getParent().getParent();
    for (String part : List.of("towbar", "lib", "plugins", "features")) {
      Outcome.of("cp", "-R", towbar.folder().resolve(part).toString(), copy.toString()).succeeds();
    }
    Path java = Files.writeString(copy.resolve("runtime/bin/java"), "#!/bin/sh\nexit 1\n");
    assertTrue(java.toFile().setExecutable(true));
    var command = new ProcessBuilder(copy.resolve("towbar").toString(), "--version");
    command.environment().put("TOWBAR_HOME", scratch.resolve("home").toString());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    String said = Outcome.of(command).succeeds("Towbar").err();
    assertTrue(said.contains("does not run on this system"), said);
    assertEquals("", Outcome.of(command).succeeds("Towbar").err());
  }

  @Test
  void aCommandNeedsNoHomeFolder(@TempDir Path home) throws Exception {
    Files.writeString(home.resolve(".towbar"), "A file, so that no folder can be made here");
    new Installed(towbar.folder(), home).run("solve").succeeds("qpptw");
  }

  @Test
  void survivesEquinoxDiscardingItsWiring(@TempDir Path home) throws Exception {
    var user = new Installed(towbar.folder(), home);
    user.run("--version").succeeds("1.0.0");
    user.runWithJavaOptions("-Dorg.osgi.framework.system.packages.extra=new.one", "--version")
        .succeeds("1.0.0");
  }

  @Test
  void firstRunsMayShareTheInstallation(@TempDir Path home) throws Exception {
    var newcomer = new Installed(towbar.folder(), home);
    Callable<Outcome> solve = () -> newcomer.run("compare", "--format", "csv");
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<Outcome>> runs = pool.invokeAll(Collections.nCopies(4, solve));
    pool.shutdown();
    Outcome alone = solve.call().succeeds("qpptw");
    for (Future<Outcome> run : runs) {
      assertEquals(alone, run.get());
    }
  }

  @Test
  void aCommandSharesClassesAndLoadsNoUserInterface(@TempDir Path home) throws Exception {
    var user = new Installed(towbar.folder(), home);
    user.run("--version").succeeds("1.0.0");
    String classes = user.runWithJavaOptions("-Xlog:class+load", "--version").succeeds().out();
    assertTrue(classes.contains("org.eclipse.osgi.launch.Equinox source: shared objects file"));
    for (String ui : List.of("org.towbar.ui.", "org.eclipse.swt.", "org.eclipse.e4.")) {
      assertFalse(classes.contains("] " + ui), ui);
    }
  }

  @Test
  void opensTheWindowOnTheSample() throws Exception {
    towbar.opensWindow("");
  }

  @Test
  void opensAFileGivenOnItsCommandLine() throws Exception {
    Files.copy(
        towbar.folder().resolve("sample.towbar"), towbar.home().resolve("north pier.towbar"));
    towbar.opensWindow("north pier.towbar", "north pier.towbar");
  }

  @Test
  void saysWhyTheWindowCannotOpen() throws Exception {
    towbar.run("workbench", "absent.towbar").fails("absent.towbar: no such file");
    towbar.run("workbench").fails("needs a display");
  }

  @Test
  void writesASpreadsheetAndAReport() throws Exception {
    towbar.run("solve", "--out", "plan.xlsx").succeeds();
    try (var workbook = new ZipFile(towbar.home().resolve("plan.xlsx").toFile())) {
      assertNotNull(workbook.getEntry("xl/workbook.xml"));
    }
    towbar.run("compare", "--report", "report.html").succeeds();
    assertTrue(Files.readString(towbar.home().resolve("report.html")).contains("</html>"));
  }

  @Test
  void carriesItsManualAndNotices() {
    for (String file :
        List.of("docs/install.md", "NOTICES.md", "LICENSE", "runtime/legal", "towbar.svg")) {
      assertTrue(Files.exists(towbar.folder().resolve(file)), file);
    }
  }

  @Test
  void theOtherArchivesHoldTheirOwnLauncherAndWidgets() throws Exception {
    Outcome.of("tar", "-tzf", Installed.dist("macos").toString())
        .succeeds("Towbar.app/Contents/MacOS/towbar", "towbar.icns", "org.eclipse.swt.cocoa");
    Outcome.of("tar", "-xzOf", Installed.dist("macos").toString(), "Towbar.app/Contents/Info.plist")
        .succeeds("LSArchitecturePriority", "<string>arm64</string>");
    String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
    Outcome.of(jar, "--list", "--file", Installed.dist("windows").toString())
        .succeeds("towbar/towbar.cmd", "org.eclipse.swt.win32");
  }

  @Test
  void theChecksumsHold() throws Exception {
    Path dist = Installed.dist("SHA256SUMS").getParent();
    Outcome.of(new ProcessBuilder("sha256sum", "--check", "SHA256SUMS").directory(dist.toFile()))
        .succeeds("linux", "windows", "macos", "p2");
  }
}
