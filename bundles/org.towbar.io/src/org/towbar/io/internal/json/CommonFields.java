package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Clock;
import org.towbar.model.Point;
import org.towbar.model.TimeSpan;
import org.towbar.model.WingspanCode;

/** The small values that layouts and networks have in common, each written and read. */
final class CommonFields {
  private CommonFields() {}

  static void writePosition(JsonWriter out, Point point) throws IOException {
    out.number("x", point.x());
    out.number("y", point.y());
  }

  static Point position(JsonValue owner) {
    return new Point(owner.get("x").number(), owner.get("y").number());
  }

  static void writePoints(JsonWriter out, String field, List<Point> points) throws IOException {
    if (!points.isEmpty()) {
      out.generator().writeArrayFieldStart(field);
      for (Point point : points) {
        out.generator().writeStartArray();
        out.number(point.x());
        out.number(point.y());
        out.generator().writeEndArray();
      }
      out.generator().writeEndArray();
    }
  }

  static Point point(JsonValue pair) {
    if (pair.items().size() != 2) {
      throw pair.fault("A point of \"" + pair.name() + "\" must be [x, y]");
    }
    return new Point(pair.items().get(0).number(), pair.items().get(1).number());
  }

  static void writeLargestCode(JsonWriter out, @Nullable WingspanCode code) throws IOException {
    if (code != null) {
      out.text("largestCode", code.name());
    }
  }

  static @Nullable WingspanCode largestCode(JsonValue owner) {
    return owner.orNull("largestCode", code -> code.keyword(WingspanCode.class));
  }

  static void writeClosures(JsonWriter out, List<TimeSpan> closures) throws IOException {
    if (!closures.isEmpty()) {
      out.objects("closures", closures, CommonFields::writeSpan);
    }
  }

  private static void writeSpan(JsonWriter out, TimeSpan span) throws IOException {
    out.text("from", Times.format(span.fromMs()));
    out.text("until", Times.format(span.untilMs()));
    out.optionalFlag("daily", span.daily());
  }

  static List<TimeSpan> closures(JsonValue owner) {
    return owner.list("closures", CommonFields::span);
  }

  /** The end of a daily span may be on the next day without saying so, as a runway period's may. */
  private static TimeSpan span(JsonValue span) {
    long fromMs = Times.parse(span.get("from"));
    long untilMs = Times.parse(span.get("until"));
    boolean daily = span.flag("daily");
    return new TimeSpan(
        fromMs, daily && untilMs < fromMs ? untilMs + Clock.DAY_MS : untilMs, daily);
  }
}
