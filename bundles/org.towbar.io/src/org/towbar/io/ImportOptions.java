package org.towbar.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The user's choices for an import. An importer ignores those that mean nothing to it. */
public final class ImportOptions {
  public static final ImportOptions NONE = new ImportOptions(Map.of());

  private static final String AIRPORT = "airport";

  private final Map<String, String> values;

  private ImportOptions(Map<String, String> values) {
    this.values = values;
  }

  /** The code of the airport to pick from a file of several. */
  public Optional<String> airport() {
    return get(AIRPORT);
  }

  public ImportOptions withAirport(String code) {
    return with(AIRPORT, code);
  }

  /** An importer's own option, as given by {@code --import-option KEY=VALUE}. */
  public Optional<String> get(String key) {
    return Optional.<String>ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  /** Sets an option. A blank value clears it. */
  public ImportOptions with(String key, String value) {
    Map<String, String> copy = new HashMap<>(values);
    copy.put(key, value.strip());
    return new ImportOptions(copy);
  }
}
