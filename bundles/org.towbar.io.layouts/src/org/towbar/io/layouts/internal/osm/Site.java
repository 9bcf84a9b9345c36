package org.towbar.io.layouts.internal.osm;

import java.util.List;
import org.towbar.io.Airport;

/**
 * The features of one airport in an extract.
 *
 * @param coded whether the airport's code comes from the map, rather than being made up
 */
record Site(Airport airport, boolean coded, Tags aerodrome, List<Feature> features) {}
