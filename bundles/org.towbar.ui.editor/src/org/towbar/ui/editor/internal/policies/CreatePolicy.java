package org.towbar.ui.editor.internal.policies;

import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lets the drawing tools add to the layout. */
@NonNullByDefault({})
public final class CreatePolicy extends ProposingPolicy {
  @Override
  Optional<Proposal> propose(Request request) {
    return request instanceof SketchRequest sketch
        ? Optional.of(sketch.proposal())
        : Optional.empty();
  }
}
