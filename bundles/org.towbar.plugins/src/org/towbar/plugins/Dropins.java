package org.towbar.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The jars of the plug-in folders, installed into the running framework. */
final class Dropins {
  private static final class Once {
    static final List<Dropin> LOADED = load(Folders.plugins());
  }

  private Dropins() {}

  static List<Dropin> loaded() {
    return Once.LOADED;
  }

  /** Replaces whatever an earlier run left in the framework with what is in the folders now. */
  static List<Dropin> load(List<Path> folders) {
    BundleContext context = context();
    for (Bundle bundle : context.getBundles()) {
      if (Dropin.is(bundle)) {
        Dropin.uninstall(bundle);
      }
    }
    List<Dropin> dropins = new ArrayList<>();
    for (Path folder : folders) {
      for (File jar : jarsIn(folder)) {
        dropins.add(new Dropin(jar.toPath(), context));
      }
    }
    // Nothing starts until all are installed, since one may be another's library.
    for (Dropin dropin : dropins) {
      dropin.yieldToNewer(dropins);
    }
    for (Dropin dropin : dropins) {
      dropin.start();
    }
    return List.copyOf(dropins);
  }

  static BundleContext context() {
    Bundle self = FrameworkUtil.getBundle(Dropins.class);
    try {
      self.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalStateException("Could not start " + self.getSymbolicName(), e);
    }
    return self.getBundleContext();
  }

  private static List<File> jarsIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return List.of();
    }
    // macOS leaves a hidden "._name.jar" beside each file on a shared drive.
    return Arrays.stream(files)
        .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
        .filter(file -> !file.getName().startsWith("."))
        .sorted()
        .toList();
  }
}
