package org.towbar.io.layouts.internal.osm;

import java.io.IOException;
import java.util.List;
import org.towbar.io.Airport;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.cleanup.Cleanup;
import org.towbar.io.layouts.internal.survey.AirportChoice;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.solver.Progress;

/** What the three OpenStreetMap formats share once their features are read. */
abstract class OsmImporter implements Importer {
  private static final String CREDIT =
      "© OpenStreetMap contributors, under the Open Database Licence";

  abstract Extract extract(Input input, Progress progress) throws IOException;

  @Override
  public List<Airport> airports(Input input, Progress progress) throws IOException {
    return Sites.find(extract(input, progress).features(), input.baseName()).stream()
        .map(Site::airport)
        .toList();
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    Extract extract = extract(input, progress);
    List<Site> sites = Sites.find(extract.features(), input.baseName());
    if (sites.stream().noneMatch(site -> site.airport().hasTaxiways())) {
      throw input.error(0, whyEmpty(extract));
    }
    // A lone airport whose aerodrome was not exported has no code to hold against the option.
    Site site =
        sites.size() == 1 && !sites.get(0).coded()
            ? sites.get(0)
            : sites.get(
                AirportChoice.pick(sites.stream().map(Site::airport).toList(), options, input));
    Survey survey = Aeroways.survey(site);
    survey.readSharedLines(options, input);
    survey.setCodes(site.aerodrome().get("icao"), site.aerodrome().get("iata"));
    extract.skipped().forEach(survey::skip);
    sites.stream().filter(other -> other != site).forEach(other -> survey.skip("other airports"));
    return Cleanup.run(survey, input, site.airport().name(), CREDIT, progress);
  }

  private static String whyEmpty(Extract extract) {
    return extract.skipped().contains(Elements.WITHOUT_GEOMETRY)
        ? "The ways have no positions; export them with their nodes, in Overpass by \"out geom;\""
        : "There is no taxi network: no line is tagged aeroway=taxiway or aeroway=taxilane";
  }
}
