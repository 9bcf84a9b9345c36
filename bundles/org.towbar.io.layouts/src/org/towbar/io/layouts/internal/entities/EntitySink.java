package org.towbar.io.layouts.internal.entities;

import org.towbar.io.BadInputException;

/** Takes what a reader finds, and keeps only what it needs, so that a drawing may be huge. */
public interface EntitySink {
  /** Whether a shape on this layer is worth working out. If not, call {@link #pass} instead. */
  boolean wants(String layer);

  /** Counts an entity without taking it. */
  void pass(String layer);

  void add(Entity entity) throws BadInputException;

  /** Says that a layer is frozen or switched off. Call it before the layer's first entity. */
  void hide(String layer);

  /** Names the coordinate system of the entities that follow, and of any that have none. */
  void useCrs(String crs);

  /** Gives the drawing's unit of length. */
  void useUnit(double metres);

  void warn(String code, String message);
}
