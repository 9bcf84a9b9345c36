package org.towbar.report.internal.export;

import org.towbar.io.Exporter;

/** An exporter's name and extension. */
abstract class NamedExporter implements Exporter {
  private final String label;
  private final String extension;

  NamedExporter(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String extension() {
    return extension;
  }
}
