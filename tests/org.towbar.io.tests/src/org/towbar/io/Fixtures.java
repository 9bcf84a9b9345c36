package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;
import org.towbar.testing.Checkout;

/** The files that earlier versions wrote, and ways to read text as a file. */
final class Fixtures {
  private Fixtures() {}

  static Path path(String name) {
    return Checkout.root().resolve("tests/org.towbar.io.tests/fixtures").resolve(name);
  }

  static String text(String name) throws IOException {
    return Files.readString(path(name));
  }

  static Imported open(String text) throws BadInputException {
    return Documents.open(Input.ofText("test.towbar", text), ImportOptions.NONE, Progress.NONE);
  }

  static Plan openPlan(String text) throws BadInputException {
    return Documents.openPlan(Input.ofText("test.json", text));
  }

  static String written(Scenario scenario) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Documents.write(scenario, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** The line, from 1, on which a piece of text first stands. */
  static int lineOf(String text, String piece) {
    assertTrue(text.contains(piece), piece);
    return (int) text.substring(0, text.indexOf(piece) + 1).lines().count();
  }
}
