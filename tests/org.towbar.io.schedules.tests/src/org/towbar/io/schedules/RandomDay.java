package org.towbar.io.schedules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;

/** A random day of turnarounds at HOM, and the many ways in which files would write it. */
final class RandomDay {
  static final ZoneId ZONE = ZoneId.of("America/New_York");

  /** One movement, at its time on or off the stand. */
  record Visit(
      String flight, FlightType type, ZonedDateTime time, String aircraft, String airport) {
    boolean arrives() {
      return type == FlightType.ARRIVAL;
    }

    ZonedDateTime utc() {
      return time.withZoneSameInstant(ZoneOffset.UTC);
    }
  }

  final LocalDate day;
  final List<Visit> visits = new ArrayList<>();
  private final Random random;

  RandomDay(Random random) {
    this.random = random;
    // The day of the month is past the twelfth, so that every order of a date is plain.
    day = LocalDate.of(2027, 1 + random.nextInt(12), 14 + random.nextInt(14));
    List<Integer> minutes =
        random
            .ints(0, 1440)
            .filter(minute -> minute / 60 != 2)
            .distinct()
            .limit(30)
            .sorted()
            .boxed()
            .toList();
    for (int i = 0; i < minutes.size(); i++) {
      visits.add(
          new Visit(
              "XA" + (i + 1),
              i % 2 == 0 ? FlightType.ARRIVAL : FlightType.DEPARTURE,
              day.atTime(minutes.get(i) / 60, minutes.get(i) % 60).atZone(ZONE),
              i % 2 == 0 ? pick("320", "73H", "789", "E90") : visits.get(i - 1).aircraft(),
              pick("AAA", "BBB", "CAN", "DEL")));
    }
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String format(String pattern, ZonedDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
  }

  /** The day in one or two files, in a way that is picked at random. */
  List<byte[]> write() throws IOException {
    return switch (random.nextInt(8)) {
      case 0 -> List.of(ssim());
      case 1 -> List.of(slots());
      case 2 -> List.of(file(turnarounds()));
      case 3 -> List.of(file(periods()));
      case 4 -> List.of(file(legs()));
      case 5 ->
          List.of(
              file(board(visits.stream().filter(Visit::arrives).toList())),
              file(board(visits.stream().filter(one -> !one.arrives()).toList())));
      default -> List.of(file(board(visits)));
    };
  }

  /** How one file writes its times. The heading's zone is empty for local times. */
  private record TimeStyle(
      String zone, Function<ZonedDateTime, String> date, Function<ZonedDateTime, String> time) {}

  private TimeStyle timeStyle() {
    boolean utc = random.nextBoolean();
    UnaryOperator<ZonedDateTime> clock =
        time -> utc ? time.withZoneSameInstant(ZoneOffset.UTC) : time;
    String date = pick("uuuu-MM-dd", "dd.MM.uuuu", "M/d/uuuu", "dd/MM/uu", "ddMMMuu", "uuuuMMdd");
    String clockTime = pick("HH:mm", "H:mm:ss", "HHmm", "h:mm a", "HH.mm");
    String zone = utc ? " (UTC)" : "";
    Function<ZonedDateTime, String> ownDate = time -> format(date, clock.apply(time));
    return switch (random.nextInt(7)) {
      case 0 ->
          new TimeStyle("", time -> "", time -> clock.apply(time).toOffsetDateTime().toString());
      case 1 -> new TimeStyle("", time -> "", time -> Long.toString(time.toEpochSecond()));
      case 2 ->
          new TimeStyle(
              zone, time -> "", time -> format(date + " " + clockTime, clock.apply(time)));
      case 3 ->
          new TimeStyle(
              zone,
              ownDate,
              time -> Integer.toString(clock.apply(time).toLocalTime().toSecondOfDay()));
      case 4 ->
          new TimeStyle(
              zone,
              time -> "",
              time ->
                  Double.toString(
                      25_569 + Clock.toMs(clock.apply(time).toLocalDateTime()) / 86_400_000.0));
      default -> new TimeStyle(zone, ownDate, time -> format(clockTime, clock.apply(time)));
    };
  }

  /** A row for each movement, among codeshares, cancelled flights and those of the next day. */
  private List<List<String>> board(List<Visit> listed) {
    TimeStyle style = timeStyle();
    List<List<String>> rows = new ArrayList<>();
    for (Visit visit : listed) {
      for (int copy = 0; copy < 4; copy++) {
        ZonedDateTime time = copy == 3 ? visit.time().plusDays(1) : visit.time();
        if (copy == 0 || random.nextInt(4) == 0) {
          String flight = List.of("XA", "ZB", "ZC", "XA").get(copy) + visit.flight().substring(2);
          rows.add(
              List.of(
                  flight,
                  visit.arrives() ? pick("A", "ARR", "Arrival") : pick("D", "Out", "departure"),
                  style.date().apply(time),
                  style.time().apply(time),
                  visit.aircraft(),
                  visit.airport(),
                  copy == 2
                      ? pick("CNX", "Cancelled", "SCH,CNX", "Deleted")
                      : pick("", "Delayed", "SCH,DEL"),
                  copy == 1 ? visit.flight() : ""));
        }
      }
    }
    Collections.shuffle(rows, random);
    rows.add(
        0,
        List.of(
            pick("Flight", "callsign", "flightName"),
            pick("A/D", "Direction"),
            "Date",
            pick("Time", "Scheduled time") + style.zone(),
            pick("Aircraft type", "Equipment", "Actyp"),
            "Origin/Destination",
            pick("Status", "Remarks"),
            "Operated as"));
    return rows;
  }

  private List<List<String>> turnarounds() {
    TimeStyle style = timeStyle();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Date",
            "Arr flight",
            pick("STA", "SIBT") + style.zone(),
            "Dep flight",
            pick("STD", "Scheduled departure") + style.zone(),
            "Aircraft"));
    for (int i = 0; i < visits.size(); i += 2) {
      Visit in = visits.get(i);
      Visit out = visits.get(i + 1);
      rows.add(
          List.of(
              style.date().apply(in.time()),
              in.flight(),
              style.time().apply(in.time()),
              out.flight(),
              style.time().apply(out.time()),
              in.aircraft()));
    }
    return rows;
  }

  private List<List<String>> legs() {
    TimeStyle style = timeStyle();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Date",
            "Flight",
            pick("Origin", "ADEP", "From"),
            pick("Destination", "ADES", "To"),
            "STD" + style.zone(),
            "STA" + style.zone(),
            "Aircraft"));
    for (Visit visit : visits) {
      ZonedDateTime left =
          visit.arrives() ? visit.time().minusMinutes(30 + random.nextInt(700)) : visit.time();
      ZonedDateTime landed = visit.arrives() ? visit.time() : visit.time().plusHours(2);
      for (String end : List.of("HOM", "ZZZ")) {
        rows.add(
            List.of(
                style.date().apply(left),
                visit.flight(),
                visit.arrives() ? visit.airport() : end,
                visit.arrives() ? end : visit.airport(),
                style.time().apply(left),
                style.time().apply(landed),
                visit.aircraft()));
      }
    }
    return rows;
  }

  private String period(ZonedDateTime time, String pattern, String between) {
    return (format(pattern, time.minusDays(random.nextInt(9)))
            + between
            + format(pattern, time.plusDays(random.nextInt(3))))
        .toUpperCase(Locale.ROOT);
  }

  private static String weekdays(ZonedDateTime time, String blank) {
    int weekday = time.getDayOfWeek().getValue();
    return blank.repeat(weekday - 1) + weekday + blank.repeat(7 - weekday);
  }

  private List<List<String>> periods() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Flight", "Type", "Valid from", "Valid to", "Days", "Time UTC", "Aircraft"));
    for (Visit visit : visits) {
      String[] period = period(visit.utc(), "ddMMMuu", " ").split(" ");
      rows.add(
          List.of(
              visit.flight(),
              visit.type().name(),
              period[0],
              period[1],
              weekdays(visit.utc(), "."),
              format("HHmm", visit.utc()),
              visit.aircraft()));
    }
    return rows;
  }

  private byte[] ssim() {
    boolean utc = random.nextBoolean();
    StringBuilder text =
        new StringBuilder("1AIRLINE STANDARD SCHEDULE DATA SET\n2" + (utc ? "U" : "L") + "XA\n");
    for (Visit visit : visits) {
      ZonedDateTime here = utc ? visit.utc() : visit.time();
      ZonedDateTime left = visit.arrives() ? here.minusHours(5) : here;
      String own = "HOM" + format("HHmmHHmm", here) + format("Z", visit.time());
      String other =
          visit.airport()
              + format("HHmmHHmm", visit.arrives() ? left : here.plusHours(2))
              + format("Z", visit.time());
      text.append(
          "3 XA %4s0101J%s%s %s  %s  %s\n"
              .formatted(
                  visit.flight().substring(2),
                  period(left, "ddMMMuu", ""),
                  weekdays(left, " "),
                  visit.arrives() ? other : own,
                  visit.arrives() ? own : other,
                  visit.aircraft()));
    }
    return text.append("5 XA\n").toString().getBytes(StandardCharsets.US_ASCII);
  }

  private byte[] slots() {
    StringBuilder text =
        new StringBuilder(
            "SIR\n/\n"
                + (day.getMonthValue() < 4 ? "W26" : day.getMonthValue() > 10 ? "W27" : "S27")
                + "\n01JAN\nHOM\n");
    for (Visit visit : visits) {
      String time = format("HHmm", visit.utc());
      text.append(
          "H%s%s %s %s 180%s %s J\n"
              .formatted(
                  visit.arrives() ? "" : " ",
                  visit.flight(),
                  period(visit.utc(), "ddMMM", ""),
                  weekdays(visit.utc(), "0"),
                  visit.aircraft(),
                  visit.arrives() ? visit.airport() + time : time + visit.airport()));
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private byte[] file(List<List<String>> rows) throws IOException {
    int format = random.nextInt(5);
    if (format == 0) {
      return Workbooks.xlsx(rows);
    }
    if (format == 1) {
      return Workbooks.xls(rows, sheet -> {});
    }
    if (format == 2) {
      Stream<String> records =
          rows.stream()
              .skip(1)
              .map(
                  row ->
                      IntStream.range(0, row.size())
                          .mapToObj(i -> "\"%s\":\"%s\"".formatted(rows.get(0).get(i), row.get(i)))
                          .collect(Collectors.joining(",", "{", "}")));
      List<String> all = records.toList();
      return pick(String.join("\n", all), "{\"flights\":[" + String.join(",", all) + "]}")
          .getBytes(StandardCharsets.UTF_8);
    }
    String separator = pick(",", ";", "\t");
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.contains(",") ? "\"" + cell + "\"" : cell)
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining(pick("\n", "\r\n"), pick("", "Flights of the day\n\n"), ""))
        .getBytes(pick(StandardCharsets.UTF_8, StandardCharsets.UTF_16));
  }
}
