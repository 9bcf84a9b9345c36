package org.towbar.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.towbar.report.replay.ReplayPage;

/** The two files that can hold a baseline together with its options. */
public enum Handover {
  REPLAY("Replay", ReplayPage.EXTENSION),
  REPORT("Study report", "html");

  private final String label;
  private final String extension;

  Handover(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  /** The one that a file's name asks for; the exception's message lists the choices. */
  public static Handover of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(form -> name.endsWith("." + form.extension))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Cannot write "
                        + file
                        + ": Only a report (.html) or a replay (.replay.html) can hold several plans"));
  }

  public String label() {
    return label;
  }

  public String extension() {
    return extension;
  }

  /** The first plan is the baseline. The stream is left open. */
  public void write(List<NamedPlan> plans, OutputStream out) throws IOException {
    if (this == REPLAY) {
      ReplayPage.write(plans, out);
    } else {
      new StudyReport(plans).write(out);
    }
  }
}
