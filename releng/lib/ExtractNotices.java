import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** {@code ExtractNotices JARS OUT}: copies each jar's licence and notice files to OUT/NAME/. */
public final class ExtractNotices {
  private static final Pattern LEGAL =
      Pattern.compile(
          "(?i)about\\.html|about_files/.+|(META-INF/|license/)?[^/]*(licen[cs]e|notice)[^/]*");

  private ExtractNotices() {}

  public static void main(String[] arguments) throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
      for (Path jar : jars) {
        extract(jar, Path.of(arguments[1], jar.getFileName().toString().replace(".jar", "")));
      }
    }
  }

  private static void extract(Path jar, Path folder) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && LEGAL.matcher(entry.getName()).matches()) {
          Path file = folder.resolve(entry.getName().replace("META-INF/", ""));
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
  }
}
