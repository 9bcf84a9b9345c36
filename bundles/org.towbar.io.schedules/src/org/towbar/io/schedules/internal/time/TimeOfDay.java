package org.towbar.io.schedules.internal.time;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.model.Clock;

/** Reads a clock time with its half of the day, its zone and its days after. */
public final class TimeOfDay {
  private static final long MINUTE_MS = 60_000;
  private static final long HOUR_MS = 60 * MINUTE_MS;

  /** The hour from which a time is more likely mistyped than meant for the next day. */
  private static final int TOO_MANY_HOURS = 48;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(?<h>\\d\\d?)[:.,h](?<m>\\d\\d)(?:[:.](?<s>\\d\\d)(?<fraction>[.,]\\d+)?)?"
              + "|(?<digits>\\d{1,4}|\\d{6}))"
              + " ?(?:(?<half>[ap])\\.? ?m\\.?)?"
              + " ?\\(?(?<zone>[a-z]{1,5})?"
              + " ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?|(?<=utc|gmt)[+-]\\d)?"
              + " ?\\(?(?<days>[+-]\\d{1,3}?)?d?\\)?");
  private static final Set<String> LOCAL = Set.of("l", "lt", "local", "h", "hrs", "uhr");
  private static final Map<String, Integer> ZONE_HOURS = new HashMap<>();

  static {
    // Where two zones share a name, as CST does, it is the European or the American one.
    String zones =
        "z=0 zulu=0 utc=0 gmt=0 wet=0 west=1 bst=1 cet=1 cest=2 mez=1 mesz=2 eet=2 eest=3"
            + " est=-5 edt=-4 cst=-6 cdt=-5 mst=-7 mdt=-6 pst=-8 pdt=-7";
    for (String zone : zones.split(" ")) {
      ZONE_HOURS.put(zone.split("=")[0], Integer.valueOf(zone.split("=")[1]));
    }
  }

  private TimeOfDay() {}

  /** Empty if it is no such time. */
  static Optional<Stamp> parse(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    OptionalLong clockMs = clockMs(parts);
    String zone = group(parts, "zone").toLowerCase(Locale.ROOT);
    boolean zoned = ZONE_HOURS.containsKey(zone);
    long offsetMs = ZONE_HOURS.getOrDefault(zone, 0) * HOUR_MS + offsetMs(group(parts, "offset"));
    if (clockMs.isEmpty()
        || Math.abs(offsetMs) > 14 * HOUR_MS
        || !zone.isEmpty() && !zoned && !LOCAL.contains(zone)) {
      return Optional.empty();
    }
    return Optional.of(
        new Stamp(
            OptionalLong.empty(),
            clockMs.getAsLong() + number(parts, "days") * Clock.DAY_MS,
            zoned || !group(parts, "offset").isEmpty()
                ? OptionalLong.of(offsetMs)
                : OptionalLong.empty()));
  }

  /** The offset of a zone that is written like "CEST" or "UTC+2", if it is one. */
  public static OptionalLong offsetOfZone(String name) {
    return name.isEmpty() || !Character.isLetter(name.charAt(0))
        ? OptionalLong.empty()
        : parse("00:00 " + name).map(Stamp::offsetMs).orElse(OptionalLong.empty());
  }

  private static OptionalLong clockMs(Matcher parts) {
    String digits = group(parts, "digits");
    String half = group(parts, "half");
    long hhmmss = number(parts, "h") * 10_000 + number(parts, "m") * 100 + number(parts, "s");
    if (!digits.isEmpty()) {
      // A spreadsheet drops the zeros of 0005, but "5 pm" means the hour.
      boolean hourAlone = !half.isEmpty() && digits.length() <= 2;
      hhmmss = Long.parseLong(digits) * (hourAlone ? 10_000 : digits.length() <= 4 ? 100 : 1);
    }
    long hours = hhmmss / 10_000;
    long minutes = hhmmss / 100 % 100;
    long seconds = hhmmss % 100;
    if (hours >= TOO_MANY_HOURS || minutes > 59 || seconds > 59 || !half.isEmpty() && hours > 12) {
      return OptionalLong.empty();
    }
    if (!half.isEmpty()) {
      hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    double fraction = Double.parseDouble("0" + group(parts, "fraction").replace(',', '.'));
    return OptionalLong.of(
        hours * HOUR_MS + minutes * MINUTE_MS + Math.round((seconds + fraction) * 1000));
  }

  private static long offsetMs(String offset) {
    String digits = offset.replaceAll("\\D", "");
    long hhmm = digits.isEmpty() ? 0 : Long.parseLong(digits) * (digits.length() <= 2 ? 100 : 1);
    return (offset.startsWith("-") ? -1 : 1) * (hhmm / 100 * HOUR_MS + hhmm % 100 * MINUTE_MS);
  }

  private static String group(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  private static long number(Matcher parts, String name) {
    return group(parts, name).isEmpty() ? 0 : Long.parseLong(group(parts, name));
  }
}
