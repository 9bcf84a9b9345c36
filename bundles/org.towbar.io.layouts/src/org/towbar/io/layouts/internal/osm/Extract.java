package org.towbar.io.layouts.internal.osm;

import java.util.List;

/**
 * The aeroways in a file.
 *
 * @param skipped the sort of each thing that could not be read
 */
record Extract(List<Feature> features, List<String> skipped) {}
