package org.towbar.model;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What may park on one stand, and when. {@link Parking} applies the rules.
 *
 * @param contact whether passengers walk to the aircraft, as against a remote stand
 * @param largestSpanMetres the widest wingspan that it takes, or null for any; the code letter of
 *     the stand's node holds as well
 * @param excludes the ids of stands that cannot be in use at the same time; it holds both ways
 * @param apron the pier or apron under which charts list it, or empty
 */
public record StandRule(
    boolean contact,
    @Nullable Double largestSpanMetres,
    List<String> excludes,
    List<TimeSpan> closures,
    List<AttributeRule> attributes,
    String apron) {

  /** A contact stand that takes anything at any time. */
  public static final StandRule NONE =
      new StandRule(true, null, List.of(), List.of(), List.of(), "");

  private static final double WIDEST_METRES = 200;

  public StandRule {
    if (largestSpanMetres != null) {
      Limits.requireRange("A stand's largest span in metres", largestSpanMetres, 1, WIDEST_METRES);
    }
    excludes = List.copyOf(excludes);
    closures = List.copyOf(closures);
    attributes = List.copyOf(attributes);
  }

  public StandRule withContact(boolean value) {
    return new StandRule(value, largestSpanMetres, excludes, closures, attributes, apron);
  }

  public StandRule withLargestSpanMetres(@Nullable Double value) {
    return new StandRule(contact, value, excludes, closures, attributes, apron);
  }

  public StandRule withExcludes(List<String> value) {
    return new StandRule(contact, largestSpanMetres, value, closures, attributes, apron);
  }

  public StandRule withClosures(List<TimeSpan> value) {
    return new StandRule(contact, largestSpanMetres, excludes, value, attributes, apron);
  }

  public StandRule withAttributes(List<AttributeRule> value) {
    return new StandRule(contact, largestSpanMetres, excludes, closures, value, apron);
  }

  public StandRule withApron(String value) {
    return new StandRule(contact, largestSpanMetres, excludes, closures, attributes, value);
  }
}
