package org.towbar.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Real airports, reference cases and the independent judge, which are kept beside the checkout in
 * {@code ../shared} or wherever the system property {@code towbar.shared} points.
 */
public final class Shared {
  private Shared() {}

  /** A shared file. Without the shared folder the calling test is skipped, or fails if CI=true. */
  public static Path path(String relative) {
    String configured = System.getProperty("towbar.shared", "");
    Path root =
        configured.isEmpty() ? Checkout.root().resolveSibling("shared") : Path.of(configured);
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertTrue(Files.isDirectory(root), () -> "CI=true, but " + root + " is missing");
    }
    assumeTrue(Files.isDirectory(root), () -> "Needs " + root);
    Path file = root.resolve(relative);
    assertTrue(Files.exists(file), () -> file + " is missing");
    return file;
  }

  /**
   * Asserts that the judge finds no fault in a plan file.
   *
   * @param legalOnly whether to leave out the checks that the plan is as good as its method
   *     promises
   */
  public static void checkPlan(Path planFile, boolean legalOnly) {
    judge("check-plan", planFile, legalOnly ? List.of("--legal-only") : List.of());
  }

  /** The same for a plan under operational rules. */
  public static void checkOperations(Path planFile) {
    judge("check-operations", planFile, List.of());
  }

  private static void judge(String name, Path planFile, List<String> options) {
    var judge =
        new ProcessBuilder("python3", path("judge/" + name).toString(), planFile.toString());
    judge.command().addAll(options);
    try {
      Process process = judge.redirectErrorStream(true).start();
      String verdict = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.waitFor(), () -> "The judge rejects " + planFile + ":\n" + verdict);
    } catch (IOException e) {
      throw new UncheckedIOException("Could not run the judge", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the judge", e);
    }
  }
}
