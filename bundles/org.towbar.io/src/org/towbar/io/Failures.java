package org.towbar.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.towbar.plugins.Services;

/** Words for what went wrong, since the JDK's file exceptions often give only the path. */
final class Failures {
  private Failures() {}

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "There is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission is denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  static String ofPlugin(String role, Object service, Throwable failure) {
    return "The " + role + " from plug-in " + Services.providerOf(service) + " failed: " + failure;
  }
}
