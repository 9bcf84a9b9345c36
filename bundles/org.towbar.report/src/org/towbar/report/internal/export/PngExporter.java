package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Exporter;
import org.towbar.model.Plan;

/** The heat map as an image. */
@Component(service = Exporter.class)
public final class PngExporter extends NamedExporter {
  public PngExporter() {
    super("Heat map (PNG)", "png");
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    // AWT must not look for a display: there may be none, and on macOS it would fight SWT for it.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    byte[] svg = SvgExporter.bytes(plan);
    try {
      Raster.writePng(svg, out);
    } catch (LinkageError | InternalError | RuntimeException e) {
      // Java has no one exception for a system without fonts or graphics libraries.
      throw new IOException(
          "Java cannot draw a PNG here ("
              + e
              + "); install fontconfig and a font, or export the map as SVG",
          e);
    }
  }
}
