package org.towbar.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The source tree that the tests were built from. */
public final class Checkout {
  private Checkout() {}

  /** The nearest folder above the working directory that holds the target platform. */
  public static Path root() {
    Path start = Path.of("").toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("targetplatform"))) {
        return folder;
      }
    }
    throw new IllegalStateException(start + " is not inside a Towbar checkout");
  }
}
