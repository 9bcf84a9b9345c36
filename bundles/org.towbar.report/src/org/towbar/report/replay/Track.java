package org.towbar.report.replay;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Point;

/**
 * One aircraft's motion as key frames, between which it moves and turns evenly. A sample is kept
 * only where leaving it out would show.
 */
final class Track {
  static final double TOLERANCE_METRES = 0.5;
  static final double TOLERANCE_DEGREES = 3;

  /**
   * Each new sample is checked against all since the last key frame, so their number is limited.
   */
  private static final int MOST_SKIPPED = 120;

  /**
   * Where an aircraft is at a second of the replay.
   *
   * @param state an index into the page's list of what aircraft can be doing
   */
  record KeyFrame(long second, Point position, double heading, int state) {}

  private final int flight;
  private final List<KeyFrame> keys = new ArrayList<>();
  private final List<KeyFrame> skipped = new ArrayList<>();

  Track(int flight) {
    this.flight = flight;
  }

  int flight() {
    return flight;
  }

  /** Samples come in order of time. */
  void add(KeyFrame sample) {
    if (!skipped.isEmpty()
        && (skipped.size() == MOST_SKIPPED
            || !skipped.stream().allMatch(between -> follows(last(keys), between, sample)))) {
      keep(last(skipped));
    }
    if (keys.isEmpty() || sample.state() != last(keys).state()) {
      keep(sample);
    } else {
      skipped.add(sample);
    }
  }

  /** Ends the track. */
  List<KeyFrame> keyFrames() {
    if (!skipped.isEmpty()) {
      keep(last(skipped));
    }
    return keys;
  }

  private void keep(KeyFrame frame) {
    keys.add(frame);
    skipped.clear();
  }

  private static KeyFrame last(List<KeyFrame> frames) {
    return frames.get(frames.size() - 1);
  }

  private static boolean follows(KeyFrame from, KeyFrame between, KeyFrame to) {
    double share = (double) (between.second() - from.second()) / (to.second() - from.second());
    double heading =
        from.heading() + share * Math.IEEEremainder(to.heading() - from.heading(), 360);
    return from.position().towards(to.position(), share).distanceTo(between.position())
            <= TOLERANCE_METRES
        && Math.abs(Math.IEEEremainder(heading - between.heading(), 360)) <= TOLERANCE_DEGREES;
  }
}
