package org.towbar.io.layouts.internal.gis;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.towbar.io.Input;

/** A file on disk, for a library that cannot work on a stream. A temporary one goes on closing. */
public record LocalFile(Path path, boolean temporary) implements Closeable {
  public static LocalFile temporaryFile() throws IOException {
    return new LocalFile(Files.createTempFile("towbar-", ".tmp"), true);
  }

  public static LocalFile of(Input input) throws IOException {
    if (input.file().isPresent()) {
      return new LocalFile(input.file().get(), false);
    }
    LocalFile copy = temporaryFile();
    try (InputStream in = input.stream();
        OutputStream out = Files.newOutputStream(copy.path())) {
      in.transferTo(out);
    } catch (IOException e) {
      copy.close();
      throw e;
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(path);
    }
  }
}
