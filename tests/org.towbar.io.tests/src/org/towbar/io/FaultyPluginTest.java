package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.towbar.model.Plan;
import org.towbar.solver.Progress;

class FaultyPluginTest {
  private final List<ServiceRegistration<?>> registered = new ArrayList<>();

  private record Faulty(boolean failsEarly) implements Importer, Exporter {
    @Override
    public String label() {
      return "Faulty";
    }

    @Override
    public List<String> extensions() {
      return List.of(extension());
    }

    @Override
    public String extension() {
      return "faulty";
    }

    @Override
    public boolean recognises(Input input) {
      if (failsEarly) {
        throw new NoClassDefFoundError("Missing");
      }
      return input.head().startsWith("FAULTY");
    }

    @Override
    public Imported read(Input input, ImportOptions options, Progress progress) {
      progress.checkCancelled();
      throw new IllegalStateException("broken");
    }

    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
      out.write('x');
      throw new IllegalStateException("broken");
    }
  }

  private <T> void register(Class<T> type, T service) {
    var first = FrameworkUtil.asDictionary(Map.of("service.ranking", Integer.MAX_VALUE));
    registered.add(
        FrameworkUtil.getBundle(getClass())
            .getBundleContext()
            .registerService(type, service, first));
  }

  @AfterEach
  void unregister() {
    registered.forEach(ServiceRegistration::unregister);
  }

  @Test
  void anImporterThatThrowsIsNamed() {
    register(Importer.class, new Faulty(false));
    var refusal = assertThrows(BadInputException.class, () -> Fixtures.open("FAULTY"));
    assertTrue(
        refusal.reason().matches("The importer from plug-in org.towbar.io failed: .*broken"));
  }

  @Test
  void cancellingIsNoFault() throws IOException {
    register(Importer.class, new Faulty(false));
    Input input = Input.ofText("a", "FAULTY");
    assertThrows(
        CancellationException.class,
        () -> Documents.open(input, ImportOptions.NONE, Progress.cancelledWhen(() -> true)));
  }

  @Test
  void anImporterThatCannotLookAtFilesStopsNoOther() throws IOException {
    register(Importer.class, new Faulty(true));
    assertEquals(4, Documents.open(Fixtures.path("scenario-1.towbar")).scenario().flights().size());
    var refusal = assertThrows(BadInputException.class, () -> Fixtures.open("unknown"));
    assertTrue(refusal.reason().endsWith("NoClassDefFoundError: Missing"), refusal.getMessage());
  }

  @Test
  void anExporterThatThrowsIsNamedAndCostsNoFile(@TempDir Path folder) throws IOException {
    register(Exporter.class, new Faulty(false));
    Plan plan = Fixtures.openPlan(Fixtures.text("plan-1.json"));
    Path file = Files.writeString(folder.resolve("plan.faulty"), "old");
    var failure = assertThrows(IOException.class, () -> Documents.export(plan, file));
    assertTrue(failure.getMessage().contains("The exporter from plug-in org.towbar.io failed"));
    assertEquals("old", Files.readString(file));
  }
}
