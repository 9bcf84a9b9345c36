package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    var failure = assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
    assertEquals("Cannot write " + file + ": No space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"a"}, folder.toFile().list());
  }

  @Test
  void contentMayCloseItsStream() throws IOException {
    Path file = folder.resolve("a");
    AtomicFile.write(
        file,
        out -> {
          out.write('x');
          out.close();
        });
    assertEquals("x", Files.readString(file));
  }

  @Test
  void aLinkAndThePermissionsAreKept() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("a"), "old");
    var permissions = PosixFilePermissions.fromString("rw-rw----");
    Files.setPosixFilePermissions(file, permissions);
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeString(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals(permissions, Files.getPosixFilePermissions(file));
  }

  @Test
  void aMissingFolderIsNamed() {
    Path file = folder.resolve("none/a");
    var failure = assertThrows(IOException.class, () -> AtomicFile.writeString(file, ""));
    assertTrue(failure.getMessage().endsWith("There is no folder " + file.getParent()));
  }
}
