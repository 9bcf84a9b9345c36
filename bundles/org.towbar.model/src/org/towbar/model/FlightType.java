package org.towbar.model;

/** The kind of movement. Only a departure has a pushback by default. */
public enum FlightType {
  DEPARTURE,
  ARRIVAL,
  TOW
}
