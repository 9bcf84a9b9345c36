package org.towbar.io.schedules.internal.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.towbar.model.Clock;

/**
 * The one clock on which all of an import's times end. A time without a zone is on it already.
 *
 * @param zone the airport's, or the offset that the files suggest; empty if no time has a zone
 */
public record AirportClock(Optional<ZoneId> zone) {

  public long toMs(Stamp stamp) {
    if (stamp.offsetMs().isEmpty() || zone.isEmpty()) {
      return stamp.writtenMs();
    }
    long utcMs = stamp.writtenMs() - stamp.offsetMs().getAsLong();
    return utcMs
        + zone.get().getRules().getOffset(Instant.ofEpochMilli(utcMs)).getTotalSeconds() * 1000L;
  }

  /** Whether the clocks change within an hour of a time on this clock. */
  public boolean changesNear(long ms) {
    return zone.map(ZoneId::getRules)
        .filter(rules -> !rules.isFixedOffset() && Clock.hasDate(ms))
        .map(
            rules ->
                rules.getTransition(Clock.toDateTime(ms - 3_600_000)) != null
                    || rules.getTransition(Clock.toDateTime(ms)) != null
                    || rules.getTransition(Clock.toDateTime(ms + 3_600_000)) != null)
        .orElse(false);
  }

  /** Such as Europe/Stockholm or UTC+02:00. Empty if the times stand as they were written. */
  public String name() {
    return zone.map(id -> id instanceof ZoneOffset offset ? ZoneId.ofOffset("UTC", offset) : id)
        .map(ZoneId::getId)
        .orElse("");
  }

  /** How much later one time is than another. Zones count as far as they are known. */
  static long gapMs(Stamp from, Stamp to, Optional<ZoneId> zone) {
    if (from.offsetMs().isPresent() && to.offsetMs().isPresent()) {
      return to.writtenMs()
          - to.offsetMs().getAsLong()
          - from.writtenMs()
          + from.offsetMs().getAsLong();
    }
    AirportClock clock = new AirportClock(zone);
    return clock.toMs(to) - clock.toMs(from);
  }
}
