package org.towbar.solver.movement;

/**
 * A resource, by its number in the {@link Occupancy}, from {@code fromMs} up to {@code untilMs}.
 */
public record Claim(int resource, long fromMs, long untilMs) {

  /** Takes the claims of one flight, each with the step of its route on which it begins. */
  public interface Sink {
    void add(int resource, long fromMs, long untilMs, int step);
  }

  /** Takes the claims that hold in every plan, each with its task, or -1 if it is no flight's. */
  public interface FixedSink {
    void add(int resource, long fromMs, long untilMs, int task);
  }
}
