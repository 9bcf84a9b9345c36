package org.towbar.stands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towbar.stands.PierDay.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.AttributeRule;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.TimeSpan;
import org.towbar.stands.planning.Allocation;

/** Holds both allocators against every way of putting eight stays on four stands. */
class ExhaustiveSearchTest {

  private static final int STANDS = 4;
  private static final int STAYS = 8;
  private static final int NONE = -1;

  /** A stand with no closure has one long before the day. */
  private record Position(
      boolean contact, boolean wide, String airline, int closedAt, int excludes) {}

  private record Visit(String airline, int from, int until, boolean wide) {}

  private final List<Position> positions = new ArrayList<>();
  private final List<Visit> visits = new ArrayList<>();
  private int buffer;

  @ParameterizedTest
  @ValueSource(strings = {"routed", "blind"})
  void placesTheMostAndThenTheMostOnContactStands(String allocator) {
    int crowded = 0;
    for (int seed = 0; seed < 60; seed++) {
      PierDay day = draw(new Random(seed)).set(StandSettings.ALLOCATOR, allocator);
      Allocation allocation = day.allocate();
      List<Integer> chosen = new ArrayList<>();
      for (int i = 0; i < STAYS; i++) {
        Stay stay = PierDay.stay(allocation.plan(), name(i) + "1");
        int stand = stay.stand().map(node -> Integer.parseInt(node.id()) - 1).orElse(NONE);
        assertTrue(mayAdd(chosen, stand), "Illegal with seed " + seed);
        chosen.add(stand);
      }
      assertEquals(best(new ArrayList<>()), score(chosen), "Seed " + seed);
      assertTrue(allocation.isOptimal(), "Not proved with seed " + seed);
      crowded += allocation.placed() < STAYS ? 1 : 0;
    }
    assertTrue(crowded > 30, "Too few days are short of stands: " + crowded);
  }

  private String name(int visit) {
    return visits.get(visit).airline() + visit;
  }

  private PierDay draw(Random random) {
    positions.clear();
    visits.clear();
    buffer = 15 * random.nextInt(3);
    PierDay day =
        new PierDay(STANDS)
            .set(StandSettings.TOW_AFTER, 0.0)
            .set(StandSettings.BUFFER, buffer * 60.0);
    for (int i = 0; i < STANDS; i++) {
      Position at =
          new Position(
              random.nextInt(3) > 0,
              random.nextBoolean(),
              random.nextInt(4) == 0 ? "AA" : "",
              random.nextInt(4) == 0 ? random.nextInt(300) : -1000,
              random.nextInt(4) == 0 ? (i + 1) % STANDS : NONE);
      positions.add(at);
      day.rule(
          i + 1,
          rule ->
              rule.withContact(at.contact())
                  .withLargestSpanMetres(at.wide() ? 65.0 : 36.0)
                  .withAttributes(List.of(AttributeRule.parse("airline", at.airline())))
                  .withClosures(
                      List.of(new TimeSpan(at.closedAt() * MINUTE, (at.closedAt() + 30) * MINUTE)))
                  .withExcludes(
                      at.excludes() == NONE ? List.of() : List.of("" + (at.excludes() + 1))));
    }
    for (int i = 0; i < STAYS; i++) {
      int from = 15 * random.nextInt(16);
      Visit visit =
          new Visit(
              random.nextBoolean() ? "AA" : "BB",
              from,
              from + 30 + 15 * random.nextInt(7),
              random.nextInt(4) == 0);
      visits.add(visit);
      day.turn(name(i), visit.from(), visit.until(), visit.wide() ? "A333" : "A320", "");
    }
    return day;
  }

  private int best(List<Integer> chosen) {
    if (chosen.size() == STAYS) {
      return score(chosen);
    }
    int best = 0;
    for (int stand = NONE; stand < STANDS; stand++) {
      if (mayAdd(chosen, stand)) {
        chosen.add(stand);
        best = Math.max(best, best(chosen));
        chosen.remove(chosen.size() - 1);
      }
    }
    return best;
  }

  /** The hundreds count the stays placed, and the units those on contact stands. */
  private int score(List<Integer> chosen) {
    return chosen.stream()
        .filter(stand -> stand != NONE)
        .mapToInt(stand -> positions.get(stand).contact() ? 101 : 100)
        .sum();
  }

  private boolean mayAdd(List<Integer> chosen, int stand) {
    if (stand == NONE) {
      return true;
    }
    Visit visit = visits.get(chosen.size());
    Position at = positions.get(stand);
    for (int i = 0; i < chosen.size(); i++) {
      int other = chosen.get(i);
      boolean rivals =
          other != NONE
              && (other == stand
                  || at.excludes() == other
                  || positions.get(other).excludes() == stand);
      if (rivals
          && visit.from() < visits.get(i).until() + buffer
          && visits.get(i).from() < visit.until() + buffer) {
        return false;
      }
    }
    return (at.wide() || !visit.wide())
        && (at.airline().isEmpty() || at.airline().equals(visit.airline()))
        && (visit.until() <= at.closedAt() || visit.from() >= at.closedAt() + 30);
  }
}
