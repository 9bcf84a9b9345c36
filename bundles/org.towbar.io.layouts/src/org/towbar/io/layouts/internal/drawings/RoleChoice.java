package org.towbar.io.layouts.internal.drawings;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.survey.Spelling;

/**
 * The role of each layer: the user's, or else a guess. A role that the user gave is not guessed.
 */
record RoleChoice(Map<String, LayerRole> given) {
  LayerRole of(String layer, boolean hidden) {
    return givenFor(layer)
        .orElseGet(
            () -> {
              LayerRole guess = hidden ? LayerRole.NONE : LayerNames.guess(layer);
              return given.containsValue(guess) ? LayerRole.NONE : guess;
            });
  }

  /** An exact name comes first, and then the last pattern that fits. */
  Optional<LayerRole> givenFor(String layer) {
    return Optional.ofNullable(given.get(layer))
        .or(
            () ->
                given.keySet().stream()
                    .filter(name -> fits(name, layer))
                    .reduce((first, last) -> last)
                    .map(given::get));
  }

  /** The names that the user gave which none of the layers has. */
  List<String> missingFrom(Collection<String> layers) {
    return given.keySet().stream()
        .filter(name -> layers.stream().noneMatch(layer -> fits(name, layer)))
        .toList();
  }

  /** How many roles the layers would fill, by which to compare two ways of telling layers apart. */
  long rolesAmong(Collection<String> layers) {
    return layers.stream()
        .map(layer -> of(layer, false))
        .filter(role -> role != LayerRole.NONE && role != LayerRole.NAMES)
        .distinct()
        .count();
  }

  /** In any case, with * for any text. A folder's name also fits the folders inside it. */
  private static boolean fits(String name, String layer) {
    String pattern =
        Stream.of(Spelling.tidy(name).split("\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return Spelling.tidy(layer).matches("(?iu)(.*/)?" + pattern + "(/.*)?");
  }
}
