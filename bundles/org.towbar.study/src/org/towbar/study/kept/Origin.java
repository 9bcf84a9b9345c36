package org.towbar.study.kept;

import java.io.IOException;
import java.nio.file.Path;
import org.towbar.io.Documents;
import org.towbar.model.Scenario;

/** A scenario's file, and the value that the scenario had when a result was made from it. */
public record Origin(Path file, Scenario snapshot) {
  /** The file as it is now. */
  public static Origin of(Path file) throws IOException {
    return new Origin(file.toAbsolutePath().normalize(), Documents.open(file).scenario());
  }

  /** Reads the file, and tells whether it has changed in what a solver reads, or is gone. */
  public boolean isStale() {
    try {
      return !of(file).snapshot.hasSameInputs(snapshot);
    } catch (IOException e) {
      return true;
    }
  }
}
