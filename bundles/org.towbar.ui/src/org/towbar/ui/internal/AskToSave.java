package org.towbar.ui.internal;

import java.util.Collection;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.ui.files.Saving;

/** Sends the question that a tab's close button raises to {@link Saving}. */
@NonNullByDefault({})
record AskToSave(Saving saving) implements ISaveHandler {
  @Override
  public boolean save(MPart part, boolean confirm) {
    return MapTabs.scenarioOf(part)
        .map(open -> confirm ? saving.mayClose(open) : Saving.await(saving.save(open)))
        .orElse(true);
  }

  @Override
  public boolean saveParts(Collection<MPart> parts, boolean confirm) {
    return parts.stream().allMatch(part -> save(part, confirm));
  }

  @Override
  public Save promptToSave(MPart part) {
    return save(part, true) ? Save.NO : Save.CANCEL;
  }

  @Override
  public Save[] promptToSave(Collection<MPart> parts) {
    return parts.stream().map(this::promptToSave).toArray(Save[]::new);
  }
}
