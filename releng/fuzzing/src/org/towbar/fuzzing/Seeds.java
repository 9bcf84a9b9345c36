package org.towbar.fuzzing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the parsers, or copies the fixtures that one of them starts from. */
public final class Seeds {
  private static final int LARGEST_BYTES = 32 << 10;

  private Seeds() {}

  /** With no arguments the names; otherwise a parser, its corpus, and the folders to search. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0 || !FuzzedParser.ALL.containsKey(arguments[0])) {
      System.out.println(String.join(" ", FuzzedParser.ALL.keySet()));
      System.exit(arguments.length == 0 ? 0 : 2);
    }
    FuzzedParser parser = FuzzedParser.ALL.get(arguments[0]);
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    for (String folder : List.of(arguments).subList(2, arguments.length)) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = file.getFileName().toString();
          if (name.matches(parser.fixtures()) && Files.size(file) <= LARGEST_BYTES) {
            byte[] bytes = Files.readAllBytes(file);
            Files.write(
                corpus.resolve("seed-" + name),
                parser.zipped() ? FlatArchive.flatten(bytes) : bytes);
          }
        }
      }
    }
  }
}
