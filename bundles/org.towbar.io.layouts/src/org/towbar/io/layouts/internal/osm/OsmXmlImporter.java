package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Reads {@code .osm} files, from the map's own export, an editor or Overpass. */
@Component(service = Importer.class)
public final class OsmXmlImporter extends OsmImporter {
  private static final Pattern ROOT = Pattern.compile("<osm[\\s>/]");

  @Override
  public String label() {
    return "OpenStreetMap XML";
  }

  @Override
  public List<String> extensions() {
    return List.of("osm", "xml");
  }

  @Override
  public boolean recognises(Input input) {
    return input.head().stripLeading().startsWith("<") && ROOT.matcher(input.head()).find();
  }

  @Override
  Extract extract(Input input, Progress progress) throws IOException {
    return Elements.read(input, elements -> OsmXml.read(input, elements, progress));
  }
}
