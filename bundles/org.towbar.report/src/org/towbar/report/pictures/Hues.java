package org.towbar.report.pictures;

import java.util.List;
import java.util.stream.Stream;
import org.towbar.analysis.Part;
import org.towbar.analysis.Reason;
import org.towbar.analysis.replay.Activity;
import org.towbar.drawing.Hue;
import org.towbar.drawing.LegendKey;
import org.towbar.drawing.Palette;

/** One hue for each meaning, the same in every view and report. */
public final class Hues {
  private Hues() {}

  public static Hue of(Activity activity) {
    return switch (activity) {
      case HOLD -> Hue.AMBER;
      case PUSHBACK -> Hue.PINK;
      case TAXI -> Hue.BLUE;
      case WAIT -> Hue.VERMILION;
      case LANDING -> Hue.SKY;
      case TAKE_OFF -> Hue.GREEN;
    };
  }

  public static Hue of(Part part) {
    return switch (part) {
      case HOLD -> of(Activity.HOLD);
      case WAIT -> of(Activity.WAIT);
      case DETOUR -> Hue.GREEN;
    };
  }

  public static Hue of(Reason reason) {
    return switch (reason) {
      case PUSHBACK -> of(Activity.PUSHBACK);
      case UNABLE_TO_PUSH -> of(Activity.HOLD);
      case TRAFFIC -> of(Activity.TAXI);
      default -> Hue.GREY;
    };
  }

  public static List<LegendKey> activityKeys(Palette palette) {
    return Stream.of(Activity.values())
        .map(each -> new LegendKey(each.label(), of(each).in(palette)))
        .toList();
  }
}
