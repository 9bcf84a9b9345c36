package org.towbar.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The user's choices for an import. The user is warned of those that the importer never asks for.
 */
public final class ImportOptions {
  public static final ImportOptions NONE = new ImportOptions(Map.of(), Map.of(), null);

  /** The key for a drawing's coordinate system, such as {@code EPSG:27700}. */
  public static final String CRS = "crs";

  /** The key for the attribute that holds the names in a drawing. */
  public static final String NAME_FIELD = "name-field";

  /** The key for a drawing's unit of length, such as {@code mm} or {@code ft}. */
  public static final String UNITS = "units";

  private static final String AIRPORT = "airport";
  private static final String LAYER = "layer";

  private final Map<String, String> values;

  private final Map<String, LayerRole> layerRoles;

  /** The keys that an importer has asked for, while {@link Formats} watches it. */
  private final @Nullable Set<String> asked;

  private ImportOptions(
      Map<String, String> values, Map<String, LayerRole> layerRoles, @Nullable Set<String> asked) {
    this.values = values;
    this.layerRoles = layerRoles;
    this.asked = asked;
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
    noteAsked(key);
    return Optional.<String>ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  /** Sets an option. A blank value clears it. */
  public ImportOptions with(String key, String value) {
    Map<String, String> copy = new HashMap<>(values);
    copy.put(key, value.strip());
    return new ImportOptions(copy, layerRoles, asked);
  }

  /** The roles that the user gave to a drawing's layers, by name and in the order given. */
  public Map<String, LayerRole> layerRoles() {
    noteAsked(LAYER);
    return layerRoles;
  }

  public ImportOptions withLayer(String name, LayerRole role) {
    Map<String, LayerRole> copy = new LinkedHashMap<>(layerRoles);
    copy.put(name, role);
    return new ImportOptions(values, Collections.unmodifiableMap(copy), asked);
  }

  private void noteAsked(String key) {
    Set<String> keys = asked;
    if (keys != null) {
      keys.add(key);
    }
  }

  /** A copy that remembers which of its options an importer asks for. */
  ImportOptions watched() {
    return new ImportOptions(values, layerRoles, ConcurrentHashMap.newKeySet());
  }

  /** A warning for each option that was set but never asked for, which may be misspelt. */
  List<Note> unusedWarnings() {
    Set<String> known = new TreeSet<>(Objects.requireNonNullElse(asked, Set.of()));
    Set<String> unused = new TreeSet<>(values.keySet());
    unused.removeIf(key -> values.get(key).isEmpty());
    if (!layerRoles.isEmpty()) {
      unused.add(LAYER);
    }
    unused.removeAll(known);
    unused.remove(AIRPORT);
    known.removeAll(Set.of(AIRPORT, LAYER));
    String offer = known.isEmpty() ? "none" : String.join(", ", known);
    return unused.stream()
        .map(
            key ->
                Note.warning(
                    "option-unused",
                    "The import option "
                        + key
                        + " is unknown for this file, and was not used. It takes: "
                        + offer))
        .toList();
  }
}
