package org.towbar.report.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towbar.model.Point;

class TrackTest {
  @Test
  void keyFramesReproduceEverySample() {
    Random random = new Random(1);
    Track track = new Track(0);
    List<Track.KeyFrame> samples = new ArrayList<>();
    Point at = new Point(0, 0);
    double heading = 350;
    double turn = 0;
    int state = 0;
    for (int second = 0; second < 5000; second++) {
      if (random.nextInt(40) == 0) {
        turn = random.nextBoolean() ? 0 : random.nextDouble(-6, 6);
        state = random.nextInt(3);
      }
      heading = (heading + turn + 360) % 360;
      at = at.ahead(heading, 4 * state);
      samples.add(new Track.KeyFrame(second, at, heading, state));
      track.add(samples.get(second));
    }
    List<Track.KeyFrame> keys = track.keyFrames();
    assertTrue(keys.size() < samples.size() / 3, keys.size() + " key frames");
    assertEquals(
        List.of(samples.get(0), samples.get(4999)),
        List.of(keys.get(0), keys.get(keys.size() - 1)));
    for (int i = 1; i < keys.size(); i++) {
      Track.KeyFrame from = keys.get(i - 1);
      Track.KeyFrame to = keys.get(i);
      for (Track.KeyFrame sample : samples.subList((int) from.second(), (int) to.second())) {
        double share = (double) (sample.second() - from.second()) / (to.second() - from.second());
        assertEquals(
            0,
            from.position().towards(to.position(), share).distanceTo(sample.position()),
            Track.TOLERANCE_METRES);
        assertEquals(from.state(), sample.state());
      }
    }
  }
}
