package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;
import org.towbar.testing.Checkout;

/** Reads schedules for one small airport, and spells flights so that tests can compare them. */
final class Reading {
  static final String HEADER = "flight,type,time,stand,runway,aircraft\n";

  /** Runway 09/27 with a middle entry, stands B1, B2 and 12, and two stands that are both T. */
  static final Layout AIRPORT =
      Layout.of(
          List.of(
              node("w", NodeKind.RUNWAY, "", 0),
              node("m", NodeKind.RUNWAY, "Middle", 1000),
              node("e", NodeKind.RUNWAY, "", 2000),
              node("s1", NodeKind.STAND, "B1", 10),
              node("s2", NodeKind.STAND, "B2", 20),
              node("s3", NodeKind.STAND, "12", 30),
              node("t1", NodeKind.STAND, "T", 40),
              node("t2", NodeKind.STAND, "T", 50)),
          List.of(runway("w", "m"), runway("m", "e")));

  static final Scenario SCENARIO = Scenario.of("", AIRPORT, List.of());

  private Reading() {}

  private static Node node(String id, NodeKind kind, String name, double east) {
    return Node.of(id, kind, name, new Point(east, kind == NodeKind.STAND ? 300 : 0));
  }

  private static Edge runway(String from, String to) {
    return Edge.of(from + to, from, to, EdgeKind.RUNWAY).toBuilder().name("09/27").build();
  }

  static Schedule read(String text) throws BadInputException {
    return read(text, ScheduleOptions.DEFAULTS);
  }

  static Schedule read(String text, ScheduleOptions options) throws BadInputException {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Schedule read(byte[] bytes, ScheduleOptions options) throws BadInputException {
    return Schedules.read(List.of(Input.of("schedule", bytes)), SCENARIO, options, Progress.NONE);
  }

  /** Options as the command line has them, without the dashes: "zone UTC", "column time=SOBT". */
  static ScheduleOptions options(String... typed) {
    ScheduleOptions options = ScheduleOptions.DEFAULTS;
    for (String option : typed) {
      options = options.with(option.split(" ")[0], option.split(" ", 2)[1]);
    }
    return options;
  }

  static Schedule join(ScheduleOptions options, String... texts) throws BadInputException {
    List<Input> inputs = new ArrayList<>();
    for (String text : texts) {
      inputs.add(Input.ofText("file" + (inputs.size() + 1), text));
    }
    return Schedules.read(inputs, SCENARIO, options, Progress.NONE);
  }

  static Input fixture(String name) throws BadInputException {
    return Input.of(
        Checkout.root().resolve("tests/org.towbar.io.schedules.tests/fixtures/" + name));
  }

  static Schedule read(Input input, String... options) throws BadInputException {
    return Schedules.read(List.of(input), SCENARIO, options(options), Progress.NONE);
  }

  /** The flights of a text, spelt. */
  static List<String> flights(String text, String... options) throws BadInputException {
    return spelt(read(text, options(options)));
  }

  /** Each flight as {@code XY1 B1>09 08:00:00 A320}. There must be no bad row. */
  static List<String> spelt(Schedule schedule) {
    assertEquals(List.of(), schedule.badRows());
    return schedule.flights().stream().map(Reading::spelt).toList();
  }

  private static String spelt(Flight flight) {
    return "%s %s>%s %s%s %s"
        .formatted(
            flight.id(),
            flight.origin().reference(),
            flight.destination().reference(),
            switch (flight.timeKind()) {
              case READY -> "";
              case LANDING -> "lands ";
              case AT_DESTINATION -> "by ";
            },
            Clock.format(flight.timeMs()),
            flight.aircraft())
        .strip();
  }

  static List<String> codes(Schedule schedule) {
    return schedule.notes().stream().map(Note::code).toList();
  }

  static void assertRefused(String text, int line, String cause) {
    var refusal = assertThrows(BadInputException.class, () -> read(text));
    assertEquals(line, refusal.line(), refusal.getMessage());
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
  }
}
