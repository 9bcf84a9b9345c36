package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towbar.testing.Checkout;

/**
 * The Linux archive, unpacked read-only under an awkward name, and a user who has nothing else: an
 * empty home folder, no locale, and nothing on the PATH.
 */
record Installed(Path folder, Path home) {
  static Installed in(Path scratch) throws Exception {
    Path parent = Files.createDirectories(scratch.resolve("Program Files, 100% #1"));
    Outcome.of("tar", "-xzf", dist("linux").toString(), "-C", parent.toString()).succeeds();
    Outcome.of("chmod", "-R", "a-w", parent.toString()).succeeds();
    return new Installed(
        parent.resolve("towbar"), Files.createDirectories(scratch.resolve("a user")));
  }

  /** The file in target/dist whose name holds a word. */
  static Path dist(String word) throws IOException {
    try (Stream<Path> files = Files.list(Checkout.root().resolve("target/dist"))) {
      return files
          .filter(file -> file.getFileName().toString().contains(word))
          .findFirst()
          .orElseThrow();
    }
  }

  Path pluginFolder() throws IOException {
    return Files.createDirectories(home.resolve(".towbar/plugins"));
  }

  Outcome run(String... arguments) throws Exception {
    return Outcome.of(command(arguments));
  }

  Outcome runWithJavaOptions(String options, String... arguments) throws Exception {
    ProcessBuilder builder = command(arguments);
    builder.environment().put("TOWBAR_JAVA_OPTS", options);
    return Outcome.of(builder);
  }

  /**
   * Starts the workbench, waits for its window, and ends it.
   *
   * @param recent a file name that must appear among the recently opened ones, or empty
   */
  void opensWindow(String recent, String... arguments) throws Exception {
    Path log = home.resolve("workbench.log");
    ProcessBuilder builder =
        command(arguments).redirectErrorStream(true).redirectOutput(log.toFile());
    for (String name : List.of("DISPLAY", "XAUTHORITY")) {
      builder.environment().put(name, System.getenv().getOrDefault(name, ""));
    }
    Process workbench = builder.start();
    try {
      Instant deadline = Instant.now().plusSeconds(120);
      while (!showsWindow(workbench) || !preferences().contains(recent)) {
        assertTrue(
            workbench.isAlive() && Instant.now().isBefore(deadline),
            "No window:\n" + Files.readString(log));
      }
    } finally {
      workbench.destroyForcibly().waitFor();
    }
  }

  private static boolean showsWindow(Process process) throws Exception {
    String search =
        "timeout 2 xdotool search --sync --all --onlyvisible --pid "
            + process.pid()
            + " --name Towbar";
    return Outcome.of(search.split(" ")).status() == 0;
  }

  private String preferences() throws IOException {
    Path file = home.resolve(".towbar/workbench.properties");
    return Files.exists(file) ? Files.readString(file) : "";
  }

  /** Every file with its time of change. Permissions do not bind root, so tests compare these. */
  List<String> snapshot() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().map(file -> file + " " + file.toFile().lastModified()).toList();
    }
  }

  private ProcessBuilder command(String... arguments) {
    var builder = new ProcessBuilder(folder.resolve("towbar").toString()).directory(home.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder
        .environment()
        .putAll(Map.of("HOME", home.toString(), "PATH", home.resolve("nothing").toString()));
    builder.environment().put("TMPDIR", home.toString());
    return builder;
  }
}
