package org.towbar.io;

/**
 * Something that the user should know about an import.
 *
 * @param code a keyword that notes of one sort share, such as {@code stand-joined}
 * @param objectId the id of the node, edge or flight concerned, or empty
 */
public record Note(Kind kind, String code, String message, String objectId) {
  /** Whether the importer changed something, or only has doubts. */
  public enum Kind {
    REPAIR,
    WARNING
  }

  public static Note repair(String code, String message) {
    return new Note(Kind.REPAIR, code, message, "");
  }

  public static Note warning(String code, String message) {
    return new Note(Kind.WARNING, code, message, "");
  }

  /** The same note, pointing at a node, edge or flight. */
  public Note about(String id) {
    return new Note(kind, code, message, id);
  }
}
