package org.towbar.ui.editor.internal.policies;

import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;

/** Asks the layout to take in what a drawing tool has sketched. */
public final class SketchRequest extends Request {
  private final Proposal proposal;

  public SketchRequest(Proposal proposal) {
    super(RequestConstants.REQ_CREATE);
    this.proposal = proposal;
  }

  Proposal proposal() {
    return proposal;
  }
}
