package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.AttributeRule;
import org.towbar.model.StandRule;
import org.towbar.model.StandRules;

/** The fields {@code standRules} and {@code pinned} of a scenario or a plan. */
final class StandRulesJson {

  private StandRulesJson() {}

  static void write(JsonWriter out, StandRules rules) throws IOException {
    if (!rules.byStand().isEmpty()) {
      out.objects("standRules", List.copyOf(rules.byStand().entrySet()), StandRulesJson::writeRule);
    }
    writeTexts(out, "pinned", List.copyOf(rules.pinned()));
  }

  private static void writeRule(JsonWriter out, Map.Entry<String, StandRule> entry)
      throws IOException {
    StandRule rule = entry.getValue();
    out.text("stand", entry.getKey());
    out.optionalText("apron", rule.apron());
    out.optionalFlag("remote", !rule.contact());
    out.optionalNumber("largestSpanMetres", rule.largestSpanMetres());
    writeTexts(out, "excludes", rule.excludes());
    CommonFields.writeClosures(out, rule.closures());
    if (!rule.attributes().isEmpty()) {
      out.objects("attributes", rule.attributes(), StandRulesJson::writeAttribute);
    }
  }

  private static void writeAttribute(JsonWriter out, AttributeRule rule) throws IOException {
    out.text("name", rule.attribute());
    writeTexts(out, "allowed", rule.allowed());
    writeTexts(out, "preferred", rule.preferred());
  }

  private static void writeTexts(JsonWriter out, String field, List<String> texts)
      throws IOException {
    if (!texts.isEmpty()) {
      out.texts(field, texts);
    }
  }

  static StandRules read(JsonValue root) {
    Map<String, StandRule> byStand = new LinkedHashMap<>();
    for (JsonValue rule : root.list("standRules", item -> item)) {
      String stand = rule.get("stand").text();
      if (byStand.containsKey(stand)) {
        throw rule.fault("Stand " + stand + " has rules twice");
      }
      byStand.put(stand, rule.as(StandRulesJson::readRule));
    }
    return new StandRules(byStand, new HashSet<>(root.list("pinned", JsonValue::text)));
  }

  private static StandRule readRule(JsonValue rule) {
    return new StandRule(
        !rule.flag("remote"),
        rule.orNull("largestSpanMetres", JsonValue::number),
        rule.list("excludes", JsonValue::text),
        CommonFields.closures(rule),
        rule.list("attributes", StandRulesJson::readAttribute),
        rule.text("apron"));
  }

  private static AttributeRule readAttribute(JsonValue rule) {
    return new AttributeRule(
        rule.get("name").text(),
        rule.list("allowed", JsonValue::text),
        rule.list("preferred", JsonValue::text));
  }
}
