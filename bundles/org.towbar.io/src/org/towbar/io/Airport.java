package org.towbar.io;

/**
 * One airport in a file of several.
 *
 * @param code what {@link ImportOptions#airport} takes to pick it, usually the ICAO code
 * @param hasTaxiways whether it has a taxi network, without which it cannot be imported
 */
public record Airport(String code, String name, boolean hasTaxiways) {}
