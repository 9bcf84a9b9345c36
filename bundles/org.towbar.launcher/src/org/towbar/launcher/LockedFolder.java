package org.towbar.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that one process has to itself. Equinox cannot share its storage between processes, and
 * a fresh one for every run would cost a second, so runs take the first free one of a series. The
 * operating system frees it however the process ends.
 */
record LockedFolder(Path folder, FileChannel lock) implements AutoCloseable {
  static LockedFolder claim(Path parent) throws IOException {
    for (int number = 1; ; number++) {
      Path folder = parent.resolve(Integer.toString(number));
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
      if (lock.tryLock() != null) {
        return new LockedFolder(folder, lock);
      }
      lock.close();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
