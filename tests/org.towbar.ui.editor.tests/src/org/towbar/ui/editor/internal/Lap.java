package org.towbar.ui.editor.internal;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.eclipse.swt.widgets.Display;

/**
 * A time on the wall clock and on the UI thread's own processor clock, which other work on the
 * machine does not advance.
 */
record Lap(double wallMs, double cpuMs) {
  static final Lap ZERO = new Lap(0, 0);

  static Lap now() {
    long thread = Display.getDefault().getThread().getId();
    return new Lap(
        System.nanoTime() / 1e6,
        ManagementFactory.getThreadMXBean().getThreadCpuTime(thread) / 1e6);
  }

  Lap elapsed() {
    Lap now = now();
    return new Lap(now.wallMs - wallMs, now.cpuMs - cpuMs);
  }

  Lap plus(Lap other) {
    return new Lap(wallMs + other.wallMs, cpuMs + other.cpuMs);
  }

  Lap max(Lap other) {
    return new Lap(Math.max(wallMs, other.wallMs), Math.max(cpuMs, other.cpuMs));
  }

  static Lap percentile(List<Lap> laps, int percent) {
    int index = laps.size() * percent / 100;
    return new Lap(
        laps.stream().mapToDouble(Lap::wallMs).sorted().toArray()[index],
        laps.stream().mapToDouble(Lap::cpuMs).sorted().toArray()[index]);
  }
}
