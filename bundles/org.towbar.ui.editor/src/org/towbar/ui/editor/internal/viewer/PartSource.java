package org.towbar.ui.editor.internal.viewer;

import org.eclipse.gef.EditPart;

/** The contents of a map viewer, which make the edit part of an element when it is first needed. */
public interface PartSource {
  EditPart partFor(Element element);
}
