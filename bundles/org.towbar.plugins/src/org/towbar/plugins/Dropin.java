package org.towbar.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** One dropped-in jar on its way to running, and what stopped it if it did not get there. */
final class Dropin {
  private static final String LOCATION_PREFIX = "dropin:";
  private static final int START_TIMEOUT_SECONDS = 10;

  private final Path file;
  private String name;
  private String version = "";
  private Optional<Bundle> bundle = Optional.empty();
  private Optional<String> problem = Optional.empty();

  /** Installs a copy of the jar, so that the file may be replaced while Towbar runs. */
  Dropin(Path file, BundleContext context) {
    this.file = file;
    name = file.getFileName().toString();
    try (InputStream content = Files.newInputStream(file)) {
      if (!isBundle(file)) {
        fail("it is a plain jar, not an OSGi bundle: its manifest has no Bundle-SymbolicName");
        return;
      }
      Bundle installed = context.installBundle(LOCATION_PREFIX + file, content);
      bundle = Optional.of(installed);
      name = installed.getSymbolicName();
      version = installed.getVersion().toString();
    } catch (ZipException e) {
      fail("the file is damaged, or is not a jar");
    } catch (IOException | BundleException e) {
      fail(LoadFailures.explain(e));
    }
  }

  static boolean is(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION_PREFIX);
  }

  static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      throw new IllegalStateException("Could not remove " + bundle.getLocation(), e);
    }
  }

  /** Steps aside for a later version of itself, as when an old jar was left beside its update. */
  void yieldToNewer(List<Dropin> all) {
    for (Dropin other : all) {
      if (bundle.isPresent()
          && other.name.equals(name)
          && Version.parseVersion(other.version).compareTo(Version.parseVersion(version)) > 0) {
        uninstall(bundle.get());
        fail("version " + other.version + " is installed too; delete " + file.getFileName());
      }
    }
  }

  /** Starts it on a thread of its own, so that one that hangs does not take Towbar with it. */
  void start() {
    if (bundle.isEmpty()) {
      return;
    }
    Bundle installed = bundle.get();
    var starting =
        new FutureTask<Boolean>(
            () -> {
              installed.start(Bundle.START_TRANSIENT);
              return true;
            });
    var thread = new Thread(starting, "Starting " + name);
    thread.setDaemon(true);
    thread.start();
    try {
      starting.get(START_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      fail(LoadFailures.explain(e.getCause()));
    } catch (TimeoutException e) {
      thread.interrupt();
      fail("it did not start within " + START_TIMEOUT_SECONDS + " seconds");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Creates its services now, to learn of those that cannot be. */
  void probe() {
    bundle.ifPresent(Components::create);
  }

  Plugin describe() {
    return new Plugin(
        name,
        version,
        Optional.of(file),
        bundle.map(Services::typesOf).orElse(List.of()),
        problem.or(() -> bundle.flatMap(Components::problem)));
  }

  private void fail(String why) {
    bundle = Optional.empty();
    problem = Optional.of(why);
  }

  private static boolean isBundle(Path file) throws IOException {
    try (var jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
    }
  }
}
