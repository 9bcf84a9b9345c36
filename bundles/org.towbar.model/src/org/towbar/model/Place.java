package org.towbar.model;

/** Where a flight starts or ends. {@link Places} finds it in a layout. */
public record Place(Kind kind, String reference) {
  /** A stand that is still to be allocated. */
  public static final Place ANY_STAND = new Place(Kind.STAND, "");

  /** A runway that the runway use is to choose. */
  public static final Place ANY_RUNWAY = new Place(Kind.RUNWAY, "");

  /** How to read the reference. */
  public enum Kind {
    /** The exact id of a node of any kind. */
    NODE,
    /** A stand's name in any letter case, or failing that its id. */
    STAND,
    /** A runway end such as {@code 01L}; the entry or exit is chosen when routing. */
    RUNWAY
  }

  public static Place node(String id) {
    return new Place(Kind.NODE, id);
  }

  public static Place stand(String name) {
    return new Place(Kind.STAND, name);
  }

  public static Place runway(String designator) {
    return new Place(Kind.RUNWAY, RunwayEnd.normalise(designator));
  }

  /** Whether it is {@link #ANY_STAND} or {@link #ANY_RUNWAY}. */
  public boolean isOpen() {
    return kind != Kind.NODE && reference.isEmpty();
  }
}
