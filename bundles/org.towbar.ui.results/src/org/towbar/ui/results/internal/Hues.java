package org.towbar.ui.results.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.towbar.analysis.Part;
import org.towbar.analysis.Reason;
import org.towbar.analysis.replay.Activity;
import org.towbar.ui.results.chart.Inks;
import org.towbar.ui.results.chart.Pen;

/** One colour for each meaning, the same in every view. */
public final class Hues {
  private static final int BLUE = 0;
  private static final int AMBER = 1;
  private static final int GREEN = 2;
  private static final int VERMILION = 3;
  private static final int PINK = 5;
  private static final int GREY = 6;

  private Hues() {}

  public static Color of(Activity activity) {
    return Inks.current()
        .series(
            switch (activity) {
              case HOLD -> AMBER;
              case PUSHBACK -> PINK;
              case TAXI -> BLUE;
              case WAIT -> VERMILION;
            });
  }

  public static Color of(Part part) {
    return switch (part) {
      case HOLD -> of(Activity.HOLD);
      case WAIT -> of(Activity.WAIT);
      case DETOUR -> Inks.current().series(GREEN);
    };
  }

  public static Color of(Reason reason) {
    return switch (reason) {
      case PUSHBACK -> of(Activity.PUSHBACK);
      case UNABLE_TO_PUSH -> of(Activity.HOLD);
      case TRAFFIC -> of(Activity.TAXI);
      default -> Inks.current().series(GREY);
    };
  }

  public static List<Pen.Key> activityKeys() {
    return Stream.of(Activity.values()).map(each -> new Pen.Key(each.label(), of(each))).toList();
  }
}
