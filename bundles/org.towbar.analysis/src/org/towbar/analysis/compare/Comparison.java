package org.towbar.analysis.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;

/** The paper's Tables 3 to 6 for one scenario. {@link Comparisons} makes and prints it. */
public final class Comparison {
  private final List<PushbackEffect> effects;
  private final List<String> failures;
  private final List<AffectedFlight> affected;

  /** Needs at least one method's result. */
  public Comparison(List<PushbackEffect> effects, List<String> failures) {
    if (effects.isEmpty()) {
      throw new IllegalArgumentException("There is no method to compare");
    }
    this.effects = List.copyOf(effects);
    this.failures = List.copyOf(failures);
    affected = AffectedFlight.of(effects);
  }

  /** Tables 3 and 4: each method at-stand, then blocking. */
  public List<Variant> variants() {
    return effects.stream()
        .flatMap(effect -> Stream.of(effect.atStand(), effect.blocking()))
        .toList();
  }

  /** Table 5: every flight that some variant delays, in order of ready time. */
  public List<AffectedFlight> affected() {
    return affected;
  }

  /**
   * The flights to which blocking pushbacks add most, worst first. The methods take turns to
   * choose, so that the one with the largest delays does not fill the list.
   */
  public List<AffectedFlight> worstHit(int limit) {
    Map<AffectedFlight, Integer> bestRank = new LinkedHashMap<>();
    for (PushbackEffect effect : effects) {
      ToLongFunction<AffectedFlight> added =
          flight ->
              flight.under(effect.method()).map(AffectedFlight.Delays::additionalMs).orElse(0L);
      List<AffectedFlight> ranked =
          affected.stream()
              .filter(flight -> added.applyAsLong(flight) > 0)
              .sorted(Comparator.comparingLong(added).reversed())
              .limit(limit)
              .toList();
      for (int rank = 0; rank < ranked.size(); rank++) {
        bestRank.merge(ranked.get(rank), rank, Math::min);
      }
    }
    return bestRank.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(limit)
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparingLong(AffectedFlight::mostAdditionalMs).reversed())
        .toList();
  }

  /** Table 6, and the order at the runway: one for each method. */
  public List<PushbackEffect> effects() {
    return effects;
  }

  /** Why a solver is left out, a sentence for each. */
  public List<String> failures() {
    return failures;
  }

  /** The plan to explain in detail: the first method's, with blocking pushbacks. */
  public Plan mainPlan() {
    return effects.get(0).blocking().plan();
  }

  /** The flights that some variant could not route, each once. */
  public List<Unrouted> unrouted() {
    Map<String, Unrouted> byId = new LinkedHashMap<>();
    variants()
        .forEach(
            variant ->
                variant.plan().unrouted().forEach(flight -> byId.putIfAbsent(flight.id(), flight)));
    return List.copyOf(byId.values());
  }

  /** What must be said of the comparison as a whole: failures, and what its plans warn of. */
  public List<String> notes() {
    Stream<String> general =
        variants().stream()
            .flatMap(variant -> variant.plan().warnings().stream())
            .filter(warning -> warning.flightId().isEmpty())
            .map(Warning::message);
    Stream<String> ofFlights = variants().stream().flatMap(Comparison::flightWarnings);
    return Stream.concat(failures.stream(), Stream.concat(general, ofFlights)).distinct().toList();
  }

  /** One sentence for a variant, since a day can have hundreds of these. */
  private static Stream<String> flightWarnings(Variant variant) {
    Plan plan = variant.plan();
    List<Warning> warnings =
        plan.warnings().stream().filter(one -> !one.flightId().isEmpty()).toList();
    return warnings.stream()
        .limit(1)
        .map(
            first ->
                "%s %s has %s on flights%s: %s"
                    .formatted(
                        plan.method(),
                        Keywords.of(plan.pushback()),
                        Figures.count(warnings.size(), "warning"),
                        warnings.size() > 1 ? ", such as" : "",
                        first.message()));
  }
}
