package org.towbar.analysis;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Figures;

/**
 * The classes of a heat map of waiting. Each begins about three times higher than the one before,
 * since a few places have most of the waiting.
 *
 * @param lowerSeconds where each class begins, the first at 0
 */
public record HeatScale(List<Long> lowerSeconds) {
  /** From light to dark, so that the order survives any colour blindness and a grey print. */
  private static final List<Integer> RGB =
      List.of(0xf9c74f, 0xf3903f, 0xd94f45, 0x932667, 0x3b0f70);

  /** A scale whose last class holds the given time, unless that is very short. */
  public static HeatScale upTo(long mostMs) {
    List<Long> bounds = new ArrayList<>(List.of(0L, 1L, 3L, 10L, 30L));
    // Of 1, 3, 10, 30 and so on, each is ten times the one before the last.
    while (bounds.get(3) * 10 * 1000 <= mostMs) {
      bounds.add(bounds.get(3) * 10);
      bounds.remove(1);
    }
    return new HeatScale(List.copyOf(bounds));
  }

  public int classes() {
    return lowerSeconds.size();
  }

  public int classOf(long ms) {
    return (int) lowerSeconds.stream().skip(1).filter(seconds -> seconds * 1000 <= ms).count();
  }

  /** As {@code 0xRRGGBB}. */
  public static int rgb(int heatClass) {
    return RGB.get(heatClass);
  }

  public String label(int heatClass) {
    String from = Figures.whole(lowerSeconds.get(heatClass));
    if (heatClass == classes() - 1) {
      return from + " s or more";
    }
    return (heatClass == 0 ? "under " : from + " to ")
        + Figures.whole(lowerSeconds.get(heatClass + 1))
        + " s";
  }
}
