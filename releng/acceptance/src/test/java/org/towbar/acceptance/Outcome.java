package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a process ended, and what it printed. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... command) throws Exception {
    return of(new ProcessBuilder(command));
  }

  static Outcome of(ProcessBuilder builder) throws Exception {
    Path out = Files.createTempFile("towbar", ".out");
    Path err = Files.createTempFile("towbar", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), builder.command() + " did not end");
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Asserts success, and that the output holds each of the phrases. */
  Outcome succeeds(String... phrases) {
    assertEquals(0, status, this::toString);
    return mentions(out, phrases);
  }

  /** Asserts a failure that is explained with each of the phrases, and without a stack trace. */
  Outcome fails(String... phrases) {
    assertTrue(status != 0, this::toString);
    assertFalse(err.contains("\tat "), err);
    return mentions(err, phrases);
  }

  private Outcome mentions(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "No \"" + phrase + "\" in " + this);
    }
    return this;
  }
}
