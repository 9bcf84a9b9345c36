package org.towbar.ui.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One workbench's folder of drafts. Its owner holds a lock, which the system frees however the
 * process ends; so a folder that can be locked was left by a crash.
 */
final class DraftFolder {
  private static final String LOCK = "lock";

  private final Path folder;
  private final FileChannel lock;

  private DraftFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static DraftFolder create(Path root) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(root), "session-");
    return claim(folder).orElseThrow(() -> new IOException("Cannot lock " + folder));
  }

  /** Takes over the folders that crashes left. Call it before {@link #create}. */
  static List<DraftFolder> abandoned(Path root) throws IOException {
    List<DraftFolder> found = new ArrayList<>();
    for (Path folder : Files.isDirectory(root) ? list(root) : List.<Path>of()) {
      if (Files.exists(folder.resolve(LOCK))) {
        claim(folder).ifPresent(found::add);
      }
    }
    return found;
  }

  @SuppressWarnings("resource") // The channel stays open for as long as the lock must hold.
  private static Optional<DraftFolder> claim(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(new DraftFolder(folder, channel));
  }

  Path draft(int number) {
    return folder.resolve(number + Draft.SUFFIX);
  }

  List<Path> drafts() throws IOException {
    return list(folder).stream().filter(file -> file.toString().endsWith(Draft.SUFFIX)).toList();
  }

  /** Lets go of the folder, and removes it unless drafts remain. */
  void release() throws IOException {
    lock.close();
    if (drafts().isEmpty()) {
      for (Path file : list(folder)) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(folder);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
