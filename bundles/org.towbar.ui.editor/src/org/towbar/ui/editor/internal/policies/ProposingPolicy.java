package org.towbar.ui.editor.internal.policies;

import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A policy that answers a request with a proposal, from which come both feedback and command. */
@NonNullByDefault({})
abstract class ProposingPolicy extends AbstractEditPolicy {
  /** Empty for a request that is another policy's. */
  abstract Optional<Proposal> propose(Request request);

  MapViewer viewer() {
    return (MapViewer) getHost().getViewer();
  }

  /** The request as a drag, if it is one of this type. */
  static Optional<DragRequest> drag(Request request, String type) {
    return request instanceof DragRequest drag && type.equals(drag.getType())
        ? Optional.of(drag)
        : Optional.empty();
  }

  @Override
  public Command getCommand(Request request) {
    Optional<Edit> edit = propose(request).flatMap(Proposal::edit);
    // Null is how a policy tells GEF that it has nothing to add.
    return edit.isPresent() ? viewer().commandFor(edit.get()) : null;
  }

  @Override
  public void showSourceFeedback(Request request) {
    propose(request)
        .ifPresent(
            proposal ->
                viewer().feedback().show(new EditPreview(viewer().open().scenario(), proposal)));
  }

  @Override
  public void eraseSourceFeedback(Request request) {
    viewer().feedback().erase();
  }
}
