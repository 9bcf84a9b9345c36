package org.towbar.io;

/** What a layer of a CAD or GIS drawing holds. */
public enum LayerRole {
  /** Nothing that is imported. */
  NONE,
  TAXIWAY,
  TAXILANE,
  RUNWAY,
  STAND,
  HOLDING_POINT,
  APRON,
  TERMINAL,
  /** Loose text that names the stands, taxiways and runways beside it. */
  NAMES,
  /** Lines that are only drawn behind the layout. */
  BACKDROP
}
