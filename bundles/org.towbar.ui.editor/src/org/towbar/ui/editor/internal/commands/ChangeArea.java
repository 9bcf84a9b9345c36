package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Area;

/**
 * Adds, replaces or deletes an apron or a building. Areas have no ids, so they go by their values.
 *
 * @param before null to add one
 * @param after null to delete one
 */
public record ChangeArea(String label, @Nullable Area before, @Nullable Area after)
    implements Edit {
  @Override
  public void apply(LayoutDraft draft) {
    List<Area> areas = new ArrayList<>(draft.original().areas());
    int index = before == null ? areas.size() : areas.indexOf(before);
    if (index < 0) {
      throw new IllegalArgumentException("That outline is no longer there");
    }
    if (before != null) {
      areas.remove(index);
    }
    Area changed = after;
    if (changed != null) {
      if (changed.outline().stream().distinct().count() < 3) {
        throw new IllegalArgumentException("An outline needs three corners");
      }
      areas.add(index, changed);
    }
    draft.setAreas(areas);
  }
}
