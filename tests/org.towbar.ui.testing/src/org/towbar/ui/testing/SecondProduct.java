package org.towbar.ui.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The product in a process of its own, made of the bundles that run here: to start, and to kill.
 */
public final class SecondProduct implements AutoCloseable {
  private static final Map<String, Integer> START_LEVELS =
      Map.of(
          "org.apache.felix.scr",
          2,
          "org.eclipse.equinox.common",
          2,
          "org.eclipse.equinox.event",
          2,
          "org.eclipse.core.runtime",
          4,
          "org.towbar.ui.testing",
          5);

  private final Path log;
  private final Process process;

  /**
   * Starts it.
   *
   * @param home stands in for the user's Towbar folder
   * @param file as if named on the command line, or empty
   */
  public SecondProduct(Path home, String file, Class<? extends Script> script) throws IOException {
    Path area = Files.createTempDirectory(Files.createDirectories(home), "process");
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    Properties config = new Properties();
    config.put(
        "osgi.bundles",
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getBundleId() != 0)
            .map(SecondProduct::entry)
            .collect(Collectors.joining(",")));
    config.put("osgi.bundles.defaultStartLevel", "4");
    config.put("osgi.compatibility.bootdelegation", "true");

    config.put("eclipse.product", "org.towbar.ui.product");
    config.put("eclipse.application", "org.eclipse.e4.ui.workbench.swt.E4Application");
    config.put("eclipse.consoleLog", "true");
    config.put("towbar.home", home.toString());
    config.put("towbar.open", file);
    // It gives up first, so that its own failure is the one that is shown.
    config.put(Ui.PATIENCE_PROPERTY, String.valueOf(Ui.PATIENCE.toSeconds() / 2));
    config.put(ScriptRunner.BUNDLE, FrameworkUtil.getBundle(script).getSymbolicName());
    config.put(ScriptRunner.CLASS, script.getName());
    Optional.ofNullable(context.getProperty("osgi.dev"))
        .ifPresent(dev -> config.put("osgi.dev", dev));
    try (OutputStream out = Files.newOutputStream(area.resolve("config.ini"))) {
      config.store(out, null);
    }
    log = area.resolve("output.txt");
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dosgi.configuration.area=" + area,
                "-Dosgi.install.area=" + area,
                "-Dosgi.instance.area=" + area.resolve("data"),
                "-cp",
                location(context.getBundle(0)),
                "org.eclipse.core.runtime.adaptor.EclipseStarter")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  private static String entry(Bundle bundle) {
    Integer level = START_LEVELS.get(bundle.getSymbolicName());
    return "reference:file:" + location(bundle) + (level == null ? "" : "@" + level + ":start");
  }

  private static String location(Bundle bundle) {
    return FileLocator.getBundleFileLocation(bundle).orElseThrow().getAbsolutePath();
  }

  /** Waits for the script to end, and fails with the product's output unless it passed. */
  public void awaitScript() {
    await(ScriptRunner.PASSED);
    assertTrue(output().contains(ScriptRunner.PASSED), this::output);
  }

  /** Waits for a product that its script quits, and fails if it has logged anything. */
  public void awaitExit() {
    await(ScriptRunner.ENDED);
    assertTrue(output().contains(ScriptRunner.ENDED), this::output);
    assertFalse(output().contains("!ENTRY"), this::output);
  }

  /** Waits until the product says something, its script fails, or it ends. */
  private void await(String words) {
    try {
      Ui.poll(
          "the product",
          () ->
              Optional.of(output())
                  .filter(
                      text ->
                          text.contains(words)
                              || text.contains(ScriptRunner.FAILED)
                              || !process.isAlive()));
    } catch (AssertionError e) {
      throw new AssertionError("The product is stuck, having said:\n" + output(), e);
    }
  }

  /** Kills it, with no chance to tidy up. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
