package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a bundle of one class with nothing but the JDK's own tools. */
final class TestJar {
  private final Path folder;

  /** The source is that of a class called Subject, which may use any jar in the given folder. */
  TestJar(Path scratch, String source, Path libraries) throws IOException {
    folder = Files.createTempDirectory(scratch, "bundle");
    Path file = Files.writeString(folder.resolve("Subject.java"), source);
    try (Stream<Path> jars = Files.list(libraries)) {
      String classPath = jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
      run("javac", "-proc:none", "-cp", classPath, "-d", folder.toString(), file.toString());
    }
  }

  TestJar with(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
    return this;
  }

  void write(Path jar, String manifest) throws IOException {
    Path file = Files.writeString(folder.resolve("manifest"), manifest);
    run(
        "jar",
        "--create",
        "--file",
        jar.toString(),
        "--manifest",
        file.toString(),
        "-C",
        folder.toString(),
        ".");
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
