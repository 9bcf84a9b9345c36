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
    List<Plugin> plugins = new ArrayList<>();
    for (Bundle bundle : Dropins.context().getBundles()) {
      if (!Dropins.contains(bundle) && !Services.typesOf(bundle).isEmpty()) {
        plugins.add(Dropins.describe(bundle, Optional.empty(), Optional.empty()));
      }
    }
    plugins.sort(Comparator.comparing(Plugin::name));
    plugins.addAll(Dropins.loaded().plugins());
    return plugins;
  }

  /** One sentence for each plug-in that has failed so far, naming it and the cause. */
  public static List<String> problems() {
    return Dropins.loaded().plugins().stream()
        .flatMap(
            p -> p.problem().map(why -> "Plug-in " + p.name() + " failed to load: " + why).stream())
        .toList();
  }
}
