package org.towbar.ui.editor.internal.policies;

import java.util.List;
import java.util.Optional;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.commands.Edit;

/**
 * What would happen if the gesture ended here.
 *
 * @param aim where the mouse has snapped to
 * @param caption a few words beside the mouse, or empty
 * @param guide a line to draw through earlier clicks, where the edit itself shows none
 */
public record Proposal(Optional<Edit> edit, Anchor aim, String caption, List<Point> guide) {
  public static Proposal of(Edit edit, Anchor aim, String caption) {
    return new Proposal(Optional.of(edit), aim, caption, List.of());
  }

  /** Only the snapping and a caption, since there is not enough for an edit yet. */
  public static Proposal aiming(Anchor aim, String caption) {
    return new Proposal(Optional.empty(), aim, caption, List.of());
  }

  public Proposal withGuide(List<Point> points) {
    return new Proposal(edit, aim, caption, points);
  }
}
