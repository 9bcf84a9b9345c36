package org.towbar.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Towbar's own settings in the order in which to show them. A new group is one line here. */
final class BuiltInSettings {
  static final List<Setting<?>> ALL =
      Stream.of(
              Settings.ROUTING.settings(),
              Settings.PUSH.settings(),
              Settings.RULE_SET.settings(),
              Arrays.stream(Rule.values()).<Setting<?>>map(Rule::setting).toList(),
              Settings.OPERATING.settings(),
              RunwaySettings.GROUP.settings(),
              TaxiSettings.GROUP.settings(),
              StandSettings.GROUP.settings(),
              Settings.OPTIMISER.settings(),
              DesignSettings.GROUP.settings(),
              Settings.FUEL.settings())
          .flatMap(List::stream)
          .toList();

  private BuiltInSettings() {}
}
