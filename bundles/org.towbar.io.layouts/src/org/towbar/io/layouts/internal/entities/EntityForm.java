package org.towbar.io.layouts.internal.entities;

/** What sort of shape an entity is. */
public enum EntityForm {
  POINT,
  /** Open or closed. */
  LINE,
  POLYGON,
  /** One boundary of a filled area in CAD. */
  HATCH,
  /** Loose text at a point. */
  TEXT
}
