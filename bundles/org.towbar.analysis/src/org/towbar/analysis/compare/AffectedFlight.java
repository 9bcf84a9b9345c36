package org.towbar.analysis.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towbar.analysis.Movements;
import org.towbar.model.FlightType;
import org.towbar.model.PlannedFlight;

/**
 * A flight that some variant delays: a row of the paper's Table 5.
 *
 * @param delays its delays under each method that routed it, by the method's id
 */
public record AffectedFlight(
    String id, FlightType type, long readyMs, String stand, Map<String, Delays> delays) {

  /** Its delay under one method, without and with blocking pushbacks. */
  public record Delays(long atStandMs, long blockingMs) {
    public long additionalMs() {
      return blockingMs - atStandMs;
    }
  }

  /** In order of ready time. */
  static List<AffectedFlight> of(List<PushbackEffect> effects) {
    Map<String, AffectedFlight> flights = new LinkedHashMap<>();
    for (PushbackEffect effect : effects) {
      for (PlanDifference.Change change : effect.difference().flights()) {
        PlannedFlight flight = change.after();
        flights
            .computeIfAbsent(
                flight.id(),
                id ->
                    new AffectedFlight(
                        id,
                        flight.type(),
                        flight.readyMs(),
                        Movements.stand(effect.blocking().plan(), flight),
                        new LinkedHashMap<>()))
            .delays
            .put(effect.method(), new Delays(change.before().delayMs(), flight.delayMs()));
      }
    }
    return flights.values().stream()
        .filter(
            flight ->
                flight.delays.values().stream()
                    .anyMatch(delay -> delay.atStandMs() > 0 || delay.blockingMs() > 0))
        .sorted(Comparator.comparingLong(AffectedFlight::readyMs))
        .toList();
  }

  @Override
  public Map<String, Delays> delays() {
    return Collections.unmodifiableMap(delays);
  }

  public Optional<Delays> under(String method) {
    return Optional.ofNullable(delays.get(method));
  }

  /** The most that blocking pushbacks add to its delay under any method. */
  public long mostAdditionalMs() {
    return delays.values().stream().mapToLong(Delays::additionalMs).max().orElse(0);
  }
}
