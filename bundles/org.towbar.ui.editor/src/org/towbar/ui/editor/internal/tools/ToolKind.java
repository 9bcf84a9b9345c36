package org.towbar.ui.editor.internal.tools;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The tools, each with its name in the palette and its key. */
public enum ToolKind {
  SELECT("Select", "v", "Select, move and reshape"),
  MARQUEE("Marquee", "m", "Select everything in a box"),
  TAXIWAY("Taxiway", "t", "Draw a taxiway click by click"),
  STAND("Stand", "s", "Add a stand with its lead-in"),
  STAND_ROW("Row of stands", "a", "Add evenly spaced stands"),
  RUNWAY("Runway", "r", "Draw a runway"),
  HOLDING_POINT("Holding point", "h", "Put a holding point on a taxiway"),
  APRON("Apron", "n", "Draw an apron corner by corner"),
  BUILDING("Building", "g", "Draw a building corner by corner"),
  EDIT_OUTLINE("Edit outline", "e", "Move, reshape, rename or delete an apron or a building"),
  STANDARD_ROUTE("Standard route", "w", "Draw the way between the selected stands and a runway"),
  STOP_POINT("Stop point", "", "Add a pushback to the selected stand"),
  MEASURE("Measure", "d", "Measure a distance and its taxi time"),
  SCALE_BACKDROP("Scale", "", "Scale the backdrop from two points and their distance"),
  ALIGN_BACKDROP("Align", "", "Match two points of the backdrop to the layout");

  private final String label;
  private final String key;
  private final String purpose;

  ToolKind(String label, String key, String purpose) {
    this.label = label;
    this.key = key;
    this.purpose = purpose;
  }

  public static Optional<ToolKind> forKey(char typed) {
    return Arrays.stream(values())
        .filter(kind -> kind.key.equals(String.valueOf(typed)))
        .findFirst();
  }

  public String label() {
    return label;
  }

  public String tooltip() {
    return key.isEmpty() ? purpose : purpose + " (" + key.toUpperCase(Locale.ROOT) + ")";
  }

  public boolean isAlwaysOffered() {
    return !needsBackdrop() && this != STOP_POINT;
  }

  public boolean needsBackdrop() {
    return this == SCALE_BACKDROP || this == ALIGN_BACKDROP;
  }
}
