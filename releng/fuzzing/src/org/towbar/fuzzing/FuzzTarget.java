package org.towbar.fuzzing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.internal.json.ScenarioFile;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/**
 * Jazzer's entry. Whatever the bytes, a parser must give a scenario that can be saved and opened
 * again, or refuse them with a {@link BadInputException} that does not blame a plug-in.
 */
public final class FuzzTarget {
  private static FuzzedParser parser;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] arguments) {
    parser = FuzzedParser.ALL.get(arguments[0]);
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Scenario scenario;
    try {
      scenario =
          parser.reading().read(Input.of("fuzz", parser.zipped() ? FlatArchive.zip(bytes) : bytes));
    } catch (BadInputException e) {
      if (e.getCause() != null && e.reason().startsWith("The schedule reader from plug-in")) {
        throw new AssertionError("The parser failed", e.getCause());
      }
      return;
    }
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    ScenarioFile.write(scenario, saved);
    new ScenarioFile()
        .read(Input.of("saved", saved.toByteArray()), ImportOptions.NONE, Progress.NONE);
  }
}
