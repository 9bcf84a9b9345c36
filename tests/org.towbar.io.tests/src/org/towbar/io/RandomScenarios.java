package org.towbar.io;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towbar.model.Area;
import org.towbar.model.Backdrop;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Limits;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Place;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;
import org.towbar.model.WingspanCode;

/** Scenarios that use every field of the model, with awkward text and numbers. */
final class RandomScenarios {
  private static final List<String> TEXTS =
      List.of(
          "",
          "A1",
          " padded ",
          "Zürich 北京 \uD83D\uDEEB",
          "\"quoted\" \\",
          "two\r\nlines\t",
          "\uFEFF\0\u001a",
          "\uD800",
          "12",
          "null");

  private final Random random;

  RandomScenarios(long seed) {
    random = new Random(seed);
  }

  Scenario next() {
    List<Node> nodes = list(2, 8, this::node);
    Layout layout =
        new Layout(
            nodes,
            list(0, 10, id -> edge(id, nodes)),
            list(
                0,
                3,
                id -> new Area(any(Area.Kind.values()), text(), list(0, 5, unused -> point()))),
            maybe(new GeoPoint(number(-90, 90), number(-180, 180))),
            maybe(new Backdrop(text(), point(), number(1, 9), number(-360, 360), number(0, 1))));
    return new Scenario(text(), text(), layout, list(0, 10, this::flight), settings());
  }

  private Node node(String id) {
    return new Node(
        id,
        any(NodeKind.values()),
        text(),
        point(),
        maybe(any(WingspanCode.values())),
        pushbackMs(),
        text(),
        text());
  }

  private Edge edge(String id, List<Node> nodes) {
    return new Edge(
        id,
        any(nodes.toArray(Node[]::new)).id(),
        any(nodes.toArray(Node[]::new)).id(),
        any(EdgeKind.values()),
        text(),
        list(0, 4, unused -> point()),
        random.nextBoolean(),
        maybe(number(0, 5000)),
        maybe(number(1, 30)),
        maybe(number(0, 60)),
        maybe(any(WingspanCode.values())),
        random.nextBoolean(),
        random.nextBoolean(),
        list(0, 3, unused -> span()));
  }

  private TimeSpan span() {
    long fromMs = Math.min(timeMs(), Limits.TIME_MS - 1);
    return new TimeSpan(fromMs, random.nextLong(fromMs, Limits.TIME_MS) + 1);
  }

  private Flight flight(String id) {
    return new Flight(
        id,
        any(FlightType.values()),
        new Place(any(Place.Kind.values()), text()),
        new Place(any(Place.Kind.values()), text()),
        timeMs(),
        any(Flight.TimeKind.values()),
        text(),
        pushbackMs());
  }

  private Settings settings() {
    Settings settings = Settings.DEFAULTS.with(Settings.SEED, random.nextLong());
    for (Setting<?> setting : Settings.all()) {
      if (!setting.choices().isEmpty()) {
        settings = settings.withText(setting, any(setting.choices().toArray(String[]::new)));
      } else if (setting.defaultValue() instanceof Double usual) {
        settings = settings.withText(setting, Double.toString(usual * number(0.5, 1)));
      }
    }
    return settings.with(Settings.METHOD, text());
  }

  private long timeMs() {
    long reach = any(new Long[] {Clock.DAY_MS, 400 * Clock.DAY_MS, Limits.TIME_MS});
    return any(new Long[] {reach, -reach, random.nextLong(-reach, reach)});
  }

  private Long pushbackMs() {
    return maybe(random.nextLong(Limits.PUSHBACK_MS));
  }

  private Point point() {
    return new Point(any(new Double[] {-0.0, 1e-300, 40.0, number(-5e7, 5e7)}), number(-99, 99));
  }

  private double number(double least, double most) {
    return random.nextDouble(least, most);
  }

  private String text() {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private <T> T any(T[] values) {
    return values[random.nextInt(values.length)];
  }

  private <T> T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private <T> List<T> list(int least, int most, Function<String, T> fromId) {
    return IntStream.range(0, random.nextInt(least, most))
        .mapToObj(i -> fromId.apply(i + ":" + text()))
        .toList();
  }
}
