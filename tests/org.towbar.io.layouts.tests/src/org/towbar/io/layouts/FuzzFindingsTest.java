package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Inputs with which the fuzzer made an importer fail. */
class FuzzFindingsTest {
  @Test
  void aGeoPackageWithANamelessTableIsRefused() throws IOException {
    try (InputStream bytes =
        FuzzFindingsTest.class.getResourceAsStream("faults/nameless-table.gpkg")) {
      Input input = Input.of("field.gpkg", bytes.readAllBytes());
      var refusal =
          assertThrows(
              BadInputException.class,
              () -> Documents.open(input, ImportOptions.NONE, Progress.NONE));
      assertTrue(refusal.reason().startsWith("The GeoPackage is broken"), refusal.reason());
    }
  }
}
