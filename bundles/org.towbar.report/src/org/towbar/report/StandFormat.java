package org.towbar.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.towbar.io.AtomicFile;
import org.towbar.io.Documents;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Scenario;
import org.towbar.report.internal.export.StandSheets;
import org.towbar.report.page.Page;
import org.towbar.stands.StandPlan;

/** The files that a stand plan can be written as, each named for its extension. */
public enum StandFormat {
  TOWBAR,
  CSV,
  XLSX,
  HTML;

  /** By the file's extension. The exception's message is for the user. */
  public static StandFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (StandFormat format : values()) {
      if (name.endsWith("." + Keywords.of(format))) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "Cannot write %s: The name must end in one of .%s"
            .formatted(file, String.join(", .", Keywords.all(StandFormat.class))));
  }

  /** Writes the file atomically. */
  public void save(StandPlan plan, Path file) throws IOException {
    AtomicFile.Content content =
        switch (this) {
          case TOWBAR -> out -> Documents.write(plan.scenario(), out);
          case CSV -> out -> StandSheets.writeCsv(plan, out);
          case XLSX -> out -> StandSheets.writeWorkbook(plan, out);
          case HTML -> out -> writePage(plan, out);
        };
    AtomicFile.write(file, content);
  }

  private static void writePage(StandPlan plan, OutputStream out) throws IOException {
    Scenario scenario = plan.scenario();
    String subtitle =
        Figures.count(scenario.flights().size(), "flight")
            + " · a buffer of "
            + Figures.minutes(plan.bufferMs());
    Page page = new Page("Stand plan", scenario.name(), subtitle, scenario.credit());
    StandSections.write(page, plan);
    page.write(out);
  }
}
