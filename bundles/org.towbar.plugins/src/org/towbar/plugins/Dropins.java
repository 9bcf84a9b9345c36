package org.towbar.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The jars of the plug-in folders, installed into the running framework. */
final class Dropins {
  private static final String LOCATION = "dropin:";

  private final List<Plugin> plugins = new ArrayList<>();

  private static final class Holder {
    static final Dropins INSTANCE = new Dropins();
  }

  private Dropins() {}

  static Dropins loaded() {
    return Holder.INSTANCE;
  }

  static BundleContext context() {
    Bundle self = FrameworkUtil.getBundle(Dropins.class);
    try {
      self.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalStateException(e);
    }
    return self.getBundleContext();
  }

  static boolean contains(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  static Plugin describe(Bundle bundle, Optional<Path> file, Optional<String> problem) {
    return new Plugin(
        bundle.getSymbolicName(),
        bundle.getVersion().toString(),
        file,
        Services.typesOf(bundle),
        problem);
  }

  List<Plugin> plugins() {
    return plugins;
  }
}
