package org.towbar.acceptance;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towbar.testing.Checkout;

class ApiBaselineTest {
  @TempDir Path scratch;

  @BeforeEach
  void recordAnInterface() throws Exception {
    run("record", "int count();").succeeds();
  }

  @Test
  void acceptsNoChange() throws Exception {
    run("check", "int count();").succeeds();
  }

  @Test
  void refusesAChangedMethod() throws Exception {
    run("check", "long count();").fails("BREAKS PLUG-INS, removed or changed", "int count()");
  }

  @Test
  void refusesANewAbstractMethod() throws Exception {
    run("check", "int count(); void reset();")
        .fails("BREAKS PLUG-INS, which do not implement", "reset()");
  }

  @Test
  void asksForAnAdditionToBeRecorded() throws Exception {
    run("check", "int count(); default void reset() {}").fails("New; raise", "reset()");
  }

  @Test
  void anEarlierReleaseAllowsAdditionsButNoLoss() throws Exception {
    run("keeps", "int count(); default void reset() {}").succeeds();
    run("keeps", "long count();").fails("BREAKS PLUG-INS");
  }

  private Outcome run(String mode, String members) throws Exception {
    Path plugins = Files.createTempDirectory(scratch, "plugins");
    new TestJar(
            scratch,
            "package org.towbar.demo; public interface Subject { " + members + " }",
            plugins)
        .write(
            plugins.resolve("org.towbar.demo.jar"),
            "Export-Package: org.towbar.demo;version=\"1.0.0\"\n");
    return Outcome.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        Checkout.root().resolve("releng/api/ApiBaseline.java").toString(),
        mode,
        plugins.toString(),
        scratch.resolve("baseline.txt").toString());
  }
}
