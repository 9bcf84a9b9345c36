package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.io.BadInputException;
import org.towbar.model.Clock;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.testing.Shared;

/** Timetables and slot messages. */
class SsimTest {
  private static final List<String> SEASON =
      List.of(
          "XA1 > 2027-06-01 08:00:00 320",
          "XA1#2 > 2027-06-08 08:00:00 320",
          "XA2 > by 2027-06-08 05:30:00 789",
          "XA2#2 > by 2027-06-15 05:30:00 789",
          "XA3 > by 2027-06-02 00:30:00 E90");

  @ParameterizedTest
  @ValueSource(strings = {"zone ", "zone Europe/Stockholm"})
  void aSeasonGivesOneAirportsMovementsInLocalTime(String zone) throws IOException {
    Schedule schedule = Reading.read(Reading.fixture("season.ssim"), "home HOM", zone);
    assertEquals(SEASON, Reading.spelt(schedule));
    assertEquals(
        Map.of("at other airports", 1, "by road, rail or water", 1), schedule.account().leftOut());
    assertEquals("XA1", schedule.flights().get(2).details().attribute("onward"));
    assertEquals(
        SEASON.subList(4, 5),
        Reading.spelt(
            Reading.read(Reading.fixture("season.ssim"), "home HOM", "day 2027-06-02", zone)));
  }

  @Test
  void lineBreaksDoNotMatterAndLocalTimesStandAsTheyAre() throws IOException {
    String text = Reading.fixture("season.ssim").head();
    assertEquals(SEASON, Reading.flights(text.replace("\n", ""), "home HOM"));
    assertEquals(
        "XA1 > 2027-06-01 06:00:00 320",
        Reading.flights(text.replace("2UXA", "2LXA"), "home HOM").get(0));
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    String text = Reading.fixture("season.ssim").head();
    Reading.assertRefused(text, 0, "(--home); the file has HOM, AAA");
    Schedule cut =
        Reading.read(text.substring(0, text.indexOf("HOM0330") + 9), Reading.options("home HOM"));
    assertEquals(6, cut.badRows().get(0).line());
    assertTrue(Reading.codes(cut).contains("cut-off"));
  }

  @Test
  void aSlotMessageGivesTurnaroundsAcrossTheNewYear() throws IOException {
    Schedule schedule = Reading.read(Reading.fixture("slots.scr"), "zone Europe/Stockholm");
    assertEquals(
        List.of(
            "XA11 > by 2026-12-28 22:50:00 320", "XA12 > 2026-12-29 07:20:00 320",
            "XA11#2 > by 2027-01-11 22:50:00 320", "XA12#2 > 2027-01-12 07:20:00 320",
            "XA20 > 2027-01-05 10:00:00 E75", "XA30 > by 2027-01-06 01:00:00 76F"),
        Reading.spelt(schedule));
    assertEquals("XA11#2", schedule.flights().get(3).details().previous());
    assertEquals(
        "XABCD", schedule.flights().get(3).details().attribute(FlightDetails.REGISTRATION));
    assertEquals(Map.of("with no slot", 1, "deleted", 1), schedule.account().leftOut());
    assertThrows(
        BadInputException.class, () -> Reading.read(Reading.fixture("slots.scr"), "home AAA"));
  }

  /** Real messages, each beside the fields that another program reads from it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "slots_austria",
        "slots_belgium",
        "slots_netherlands",
        "sir_records",
        "sim_records"
      })
  void realMessagesAgreeWithTheirPublishedReadings(String name) throws IOException {
    String yaml = Files.readString(Shared.path("data/ssim/" + name + ".yml"));
    int compared = 0;
    for (String example : yaml.split("(?m)^- records:")) {
      Matcher raw = Pattern.compile("(?m)^( *)raw_data: \\|\\n((?:\\1 +.*\\n?)+)").matcher(example);
      if (raw.find()) {
        List<Map<String, String>> records =
            Arrays.stream(example.split("\n  - "))
                .skip(1)
                .map(SsimTest::fields)
                .filter(fields -> !"U".equals(fields.get("action_code")))
                .toList();
        compared +=
            records.isEmpty() ? 0 : compare(raw.group(2).replaceAll("(?m)^ +", ""), records);
      }
    }
    assertTrue(compared >= 4, compared + " were compared");
  }

  private static Map<String, String> fields(String record) {
    Map<String, String> fields = new HashMap<>();
    Pattern.compile("(?m)^ *(\\w+): ['\"]?(.*?)['\"]?$")
        .matcher(record)
        .results()
        .filter(field -> !field.group(2).equals("null"))
        .forEach(field -> fields.put(field.group(1), field.group(2)));
    return fields;
  }

  private static int compare(String message, List<Map<String, String>> records) throws IOException {
    Schedule schedule =
        Reading.read(
            message, Reading.options("zone UTC", message.startsWith("1") ? "home AMS" : "home "));
    assertEquals(List.of(), schedule.badRows());
    Set<String> read =
        schedule.flights().stream()
            .map(
                one ->
                    one.type()
                        + Clock.hourAndMinute(one.timeMs()).replace(":", "")
                        + one.aircraft())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> published = new TreeSet<>();
    for (Map<String, String> fields : records) {
      for (FlightType type : List.of(FlightType.ARRIVAL, FlightType.DEPARTURE)) {
        String side = Keywords.of(type);
        Stream.of(side + "_utc_utc", side + "_utc", "aircraft_" + side)
            .map(key -> fields.get("scheduled_time_of_" + key))
            .filter(
                time -> time != null && fields.getOrDefault(side + "_station", "AMS").equals("AMS"))
            .forEach(
                time ->
                    published.add(
                        type
                            + time.substring(0, 4)
                            + fields.getOrDefault(
                                "aircraft_type", fields.get("aircraft_type_3_letter"))));
      }
    }
    assertEquals(published, read, message);
    return read.size();
  }
}
