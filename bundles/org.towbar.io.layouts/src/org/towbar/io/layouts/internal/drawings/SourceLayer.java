package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.List;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.export.ExportLayers;

/** A layer while it is read: its role, and those of its entities that are kept. */
final class SourceLayer {
  /** An entity and its coordinate system, which is empty if the file names none. */
  record Kept(Entity entity, String crs) {}

  final String name;
  final boolean hidden;
  final List<Kept> kept = new ArrayList<>();
  LayerRole role;
  int entities;
  long points;

  SourceLayer(String name, boolean hidden, LayerRole role) {
    this.name = name;
    this.hidden = hidden;
    this.role = role;
  }

  /** Whether it is imported. Towbar's own layers have no role, but describe those that have. */
  boolean isUsed() {
    return role != LayerRole.NONE || ExportLayers.isOwn(name);
  }

  boolean isTaxiRoute() {
    return role == LayerRole.TAXIWAY || role == LayerRole.TAXILANE;
  }

  boolean hasLines() {
    return kept.stream().anyMatch(one -> one.entity().form() == EntityForm.LINE);
  }
}
