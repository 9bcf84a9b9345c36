package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.export.ExportFields;

/** Finds the attribute that holds a layer's names. */
final class NameField {
  /** The likeliest first. */
  private static final List<Pattern> LIKELY =
      Stream.of(
              "(.*[_ ])?(designat\\w*|desig|ref|idstd|idlin|idrwy)|(stand|twy|taxiway|rwy|runway|gate|bay)[_ ]?(id|no|nr|num\\w*|name|ref)?",
              "name|nom|nombre|nome|naam|namn|bezeichn\\w*|label|number|nummer|numero|num|no|nr|ident\\w*|text|txt|textstring",
              ".*(name|label|desig|ident|number).*|.*[_ ](no|nr|num)|code",
              "(?!(osm|feat|feature|global|ogc|gml|entity|object)[_ ]?id).*[_ ]id|id")
          .map(Pattern::compile)
          .toList();

  private static final Pattern NEVER =
      Pattern.compile(
          "fid|gid|ogc_fid|objectid.*|layer.*|styleurl|type|kind|class|linetype|.*handle|towbar_.*|shape_.*|.*(width|length|code|way|node)");
  private static final int LONGEST_NAME = 12;

  private NameField() {}

  /**
   * The attribute that the user named; or else one by its name; or else the only one of short
   * texts.
   */
  static Optional<String> of(SourceLayer layer, Optional<String> given, String layerField) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    for (SourceLayer.Kept one : layer.kept) {
      if (one.entity().form() != EntityForm.TEXT) {
        one.entity()
            .attributes()
            .forEach(
                (field, value) -> {
                  if (!value.isBlank()) {
                    values.computeIfAbsent(field, key -> new HashSet<>()).add(value.strip());
                  }
                });
      }
    }
    Optional<String> chosen =
        given.flatMap(
            wanted -> values.keySet().stream().filter(wanted::equalsIgnoreCase).findFirst());
    if (chosen.isPresent() || values.containsKey(ExportFields.ID)) {
      return chosen.or(() -> Optional.of(ExportFields.NAME));
    }
    List<String> fields = new ArrayList<>(values.keySet());
    fields.removeIf(
        field ->
            field.equals(layerField) && !field.equals("name")
                || field.toLowerCase(Locale.ROOT).matches("layer.*|towbar_.*"));
    for (Pattern likely : LIKELY) {
      // An id of digits alone is the row's number, except on a stand.
      Optional<String> found =
          fields.stream()
              .filter(field -> likely.matcher(field.toLowerCase(Locale.ROOT)).matches())
              .filter(
                  field ->
                      likely != LIKELY.get(LIKELY.size() - 1)
                          || areShort(values.get(field))
                              && (layer.role == LayerRole.STAND || !areNumbers(values.get(field))))
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    fields.removeIf(
        field ->
            NEVER.matcher(field.toLowerCase(Locale.ROOT)).matches()
                || !areShort(values.get(field)));
    return fields.size() == 1 ? Optional.of(fields.get(0)) : Optional.empty();
  }

  private static boolean areShort(Set<String> values) {
    return values.stream().allMatch(value -> value.length() <= LONGEST_NAME);
  }

  private static boolean areNumbers(Set<String> values) {
    return values.stream().allMatch(value -> value.matches("\\d+"));
  }
}
