package org.towbar.io;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;

/** A file that cannot be used. The message gives the file, the line and the cause to the user. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String reason;

  /** The line counts from 1, and is 0 if the fault lies on no one line. */
  public BadInputException(String file, int line, String reason) {
    this(file, line, reason, null);
  }

  public BadInputException(String file, int line, String reason, @Nullable Throwable cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + reason, cause);
    this.file = file;
    this.line = Math.max(0, line);
    this.reason = reason;
  }

  public String file() {
    return file;
  }

  /** From 1, or 0 if the fault lies on no one line. */
  public int line() {
    return line;
  }

  /** The message without the file and the line. */
  public String reason() {
    return reason;
  }
}
