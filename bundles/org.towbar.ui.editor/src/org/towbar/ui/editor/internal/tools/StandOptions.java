package org.towbar.ui.editor.internal.tools;

import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.NewNames;

/** What the planner has set in the palette for new stands. */
public final class StandOptions {
  private int spacingMetres = 45;
  private String firstName = "";

  public int spacingMetres() {
    return spacingMetres;
  }

  public void setSpacingMetres(int value) {
    spacingMetres = value;
  }

  /** Empty to go on from the nearest stand's name. */
  public void setFirstName(String value) {
    firstName = value.strip();
  }

  String firstName(Layout layout, Point position) {
    return firstName.isEmpty() ? NewNames.standNear(layout, position) : firstName;
  }
}
