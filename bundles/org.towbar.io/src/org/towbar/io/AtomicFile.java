package org.towbar.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a failure or a crash leaves the old content whole. */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** What to write. */
  @FunctionalInterface
  public interface Content {
    /** The stream is buffered. Closing it is allowed, but not needed. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void writeString(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes a file, keeping its permissions and following a symbolic link.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Path file, Content content) throws IOException {
    requireWritable(file);
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must be written to, never replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          fill(out, content);
        }
      }
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + ": " + Failures.reason(e), e);
    }
  }

  /** Fails now if {@link #write} plainly would, which spares the user a long run for nothing. */
  public static void requireWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    String fault = "";
    if (folder == null || Files.isDirectory(file)) {
      fault = "It is a folder";
    } else if (!Files.isDirectory(folder)) {
      fault = "There is no folder " + folder;
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      fault = "The file is read-only";
    }
    if (!fault.isEmpty()) {
      throw new IOException("Cannot write " + file + ": " + fault);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    // Not createTempFile: that is slow to start, and would make the result private to its owner.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".towbar-" + unique + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyPermissions(file, draft);
        fill(Channels.newOutputStream(channel), content);
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null && Files.exists(from)) {
      var permissions = old.readAttributes().permissions();
      // Some mounted file systems refuse any change, but give all their files the same ones.
      if (!permissions.equals(Files.getPosixFilePermissions(to))) {
        Files.setPosixFilePermissions(to, permissions);
      }
    }
  }

  private static void fill(OutputStream sink, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(sink, BUFFER_BYTES) {
          @Override
          public void close() throws IOException {
            flush();
          }
        }) {
      content.writeTo(out);
    }
  }
}
