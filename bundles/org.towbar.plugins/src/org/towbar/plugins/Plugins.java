package org.towbar.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;

/** What is installed: Towbar's own service providers, and the jars in the plug-in folders. */
public final class Plugins {
  private Plugins() {}

  /** Loads the plug-in folders, once. Finding a service does this too. */
  public static void load() {
    Dropins.loaded();
  }

  /** Towbar's own providers by name, then every dropped-in jar, whether or not it loaded. */
  public static List<Plugin> installed() {
    List<Dropin> dropins = Dropins.loaded();
    List<Plugin> plugins = new ArrayList<>();
    for (Bundle bundle : Dropins.context().getBundles()) {
      List<String> provides = Services.typesOf(bundle);
      if (!Dropin.is(bundle) && !provides.isEmpty()) {
        plugins.add(
            new Plugin(
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                Optional.empty(),
                provides,
                Optional.empty()));
      }
    }
    plugins.sort(Comparator.comparing(Plugin::name));
    for (Dropin dropin : dropins) {
      dropin.probe();
      plugins.add(dropin.describe());
    }
    return plugins;
  }

  /** One sentence for each plug-in that has failed so far, naming it and the cause. */
  public static List<String> problems() {
    List<String> problems = new ArrayList<>();
    for (Dropin dropin : Dropins.loaded()) {
      Plugin plugin = dropin.describe();
      plugin
          .problem()
          .ifPresent(why -> problems.add("Plug-in " + plugin.name() + " failed to load: " + why));
    }
    return problems;
  }
}
