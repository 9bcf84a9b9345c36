package org.towbar.solver.qpptw.routing;

import org.towbar.solver.Progress;

/** Counts the flights as they are booked, reports that, and stops the work once it is cancelled. */
final class BookingCount {
  private static final int FLIGHTS_PER_REPORT = 256;

  private final Progress progress;
  private final int flights;
  private int done;

  BookingCount(Progress progress, int flights) {
    this.progress = progress;
    this.flights = flights;
  }

  void count() {
    progress.checkCancelled();
    if (done++ % FLIGHTS_PER_REPORT == 0) {
      progress.report(Math.min(1, (double) done / flights), "Routing flights");
    }
  }
}
