package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingCommandsTest {
  @TempDir Path folder;

  @Test
  void aLayoutIsExportedAndItsLayersAreGivenRoles() throws IOException {
    Path drawing = folder.resolve("sample.dxf");
    Path scenario = folder.resolve("back.towbar");
    Run.of("import", "--out", drawing).expect(ExitStatus.DONE);
    Files.writeString(
        drawing, Files.readString(drawing).replace("TAXIWAY", "L1").replace("TAXILANE", "L2"));
    Run.of("import", drawing, "--out", scenario).expectRefusal("--layer taxiway=NAME", "L1");
    Run.of("import", drawing, "--out", scenario, "--layer", "road=L1")
        .expectRefusal("road", "holding-point");
    Run.of("import", drawing, "--out", scenario, "--layer", "taxiway=L1", "--layer", "taxilane=l2")
        .expect(ExitStatus.DONE, "3 runways", "0 repairs");
  }
}
