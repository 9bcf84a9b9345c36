package org.towbar.stands.internal;

import java.util.List;
import org.towbar.model.Flight;

/**
 * An unbroken time on one stand: a whole stay, or the part of one between tows. Stands are referred
 * to by their index in the layout's list.
 */
final class Spell {

  /** The penalty of a stand that it may not use. */
  static final int BARRED = Integer.MAX_VALUE;

  private final int index;
  private final int stay;
  private final Times times;
  private final int aircraft;
  private final List<Flight> flights;
  private final int[] penalties;
  private final int[] candidates;

  /** When it begins, and when the next aircraft may follow it. */
  record Times(long fromMs, long freeMs) {}

  Spell(int index, int stay, Times times, int aircraft, List<Flight> flights, Choices choices) {
    this.index = index;
    this.stay = stay;
    this.times = times;
    this.aircraft = aircraft;
    this.flights = flights;
    penalties = choices.penalties;
    candidates = choices.candidates;
  }

  /** What each stand costs, and the stands that are not barred, cheapest first. */
  static final class Choices {
    private final int[] penalties;
    private final int[] candidates;

    Choices(int[] penalties, int[] candidates) {
      this.penalties = penalties;
      this.candidates = candidates;
    }
  }

  /** Among all spells. */
  int index() {
    return index;
  }

  /** The index of its stay among the open ones. */
  int stay() {
    return stay;
  }

  long fromMs() {
    return times.fromMs();
  }

  long freeMs() {
    return times.freeMs();
  }

  /** The number of its type in the {@link ClashTable}. */
  int aircraft() {
    return aircraft;
  }

  /** The schedule's flights that begin or end it: none between two added tows. */
  List<Flight> flights() {
    return flights;
  }

  boolean meets(Spell other) {
    return times.fromMs < other.times.freeMs && other.times.fromMs < times.freeMs;
  }

  int penalty(int stand) {
    return penalties[stand];
  }

  int candidateCount() {
    return candidates.length;
  }

  int candidate(int rank) {
    return candidates[rank];
  }

  /** It must have a candidate. */
  int leastPenalty() {
    return penalties[candidates[0]];
  }
}
