package org.towbar.io;

import java.io.IOException;
import java.io.OutputStream;
import org.towbar.model.Scenario;

/**
 * An exporter that can also write a layout that has no plan. Register it as an {@link Exporter}.
 */
public interface LayoutExporter extends Exporter {
  /** Writes the scenario's layout, on the same terms as a plan. */
  void writeLayout(Scenario scenario, OutputStream out) throws IOException;
}
