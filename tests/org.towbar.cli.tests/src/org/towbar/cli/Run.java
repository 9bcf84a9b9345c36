package org.towbar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Plan;
import org.towbar.testing.Checkout;

/** One run of the command line, and what it printed. */
record Run(int status, String out, String err) {
  /** The arguments are words, numbers and paths. */
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new Towbar(new Terminal(out, err, () -> false))
            .run(Arrays.stream(arguments).map(Object::toString).toList());
    return new Run(status, out.toString(), err.toString());
  }

  /** Solves, expecting every flight to be routed, and reads the plan file back. */
  static Plan solve(Path planFile, Object... arguments) throws IOException {
    of(Stream.concat(Stream.of("solve", "--out", planFile), Arrays.stream(arguments)).toArray())
        .expect(ExitStatus.DONE);
    return Documents.openPlan(Input.of(planFile));
  }

  /** Four flights at three stands, of which A3 is joined to nothing. */
  static Path smallScenario() {
    return Checkout.root().resolve("tests/org.towbar.io.tests/fixtures/scenario-1.towbar");
  }

  Run expect(int wanted, String... printed) {
    assertEquals(wanted, status, this::toString);
    for (String text : printed) {
      assertTrue(out.contains(text), () -> "No " + text + " in " + this);
    }
    return this;
  }

  /** Exit status 2, nothing on standard output, and one line that holds all these. */
  void expectRefusal(String... causes) {
    expect(ExitStatus.REFUSED);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertFalse(err.contains("Exception"), err);
    for (String cause : causes) {
      assertTrue(err.contains(cause), () -> "No " + cause + " in " + err);
    }
  }
}
