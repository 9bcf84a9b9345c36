package org.towbar.io.internal.json;

import org.towbar.io.BadInputException;
import org.towbar.io.Input;

/** A fault on a line of a JSON file. It is unchecked so that it can pass through lambdas. */
final class JsonFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  JsonFault(int line, String reason) {
    super(reason);
    this.line = line;
  }

  BadInputException in(Input input) {
    return input.error(line, String.valueOf(getMessage()), this);
  }
}
