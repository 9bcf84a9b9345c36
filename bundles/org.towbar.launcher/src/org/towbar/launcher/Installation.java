package org.towbar.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;

/** An unpacked product, which is only ever read. */
record Installation(Path folder) {
  /** The command line stops here, so UI bundles resolve, for plug-ins' sake, but never start. */
  static final int ENGINE_LEVEL = 2;

  static final int WORKBENCH_LEVEL = 3;

  private static final int INFRASTRUCTURE_LEVEL = 1;
  private static final Set<String> INFRASTRUCTURE =
      Set.of("org.apache.felix.scr", "org.eclipse.equinox.common");
  private static final Set<String> EAGER =
      Set.of("org.eclipse.equinox.app", "org.eclipse.equinox.event", "org.eclipse.core.runtime");

  /** Installs every bundle by reference, and records in the framework when each is to start. */
  void installInto(BundleContext framework) throws IOException, BundleException {
    String engineFeature =
        Files.readString(list("features", "org.towbar.engine_*").get(0).resolve("feature.xml"));
    for (Path jar : list("plugins", "*.jar")) {
      Bundle bundle = framework.installBundle("reference:" + jar.toFile().toURI());
      if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        schedule(bundle, engineFeature.contains('"' + bundle.getSymbolicName() + '"'));
      }
    }
  }

  private static void schedule(Bundle bundle, boolean inEngine) throws BundleException {
    String name = bundle.getSymbolicName();
    boolean infrastructure = INFRASTRUCTURE.contains(name);
    int level = inEngine ? ENGINE_LEVEL : WORKBENCH_LEVEL;
    bundle
        .adapt(BundleStartLevel.class)
        .setStartLevel(infrastructure ? INFRASTRUCTURE_LEVEL : level);
    if (infrastructure || EAGER.contains(name)) {
      bundle.start();
    } else if (isLazy(bundle)) {
      bundle.start(Bundle.START_ACTIVATION_POLICY);
    }
  }

  /** GEF 3.2 says so in the header that came before the standard one. */
  private static boolean isLazy(Bundle bundle) {
    var headers = bundle.getHeaders("");
    return headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
        || headers.get("Eclipse-LazyStart") != null;
  }

  private List<Path> list(String child, String glob) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.resolve(child), glob)) {
      entries.forEach(paths::add);
    }
    paths.sort(null);
    return paths;
  }
}
