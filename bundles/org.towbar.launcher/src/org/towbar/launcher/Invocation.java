package org.towbar.launcher;

import java.io.File;
import java.util.List;
import java.util.Optional;

/**
 * What the arguments ask for.
 *
 * @param workbench whether to open the window rather than run a command
 * @param input the file for the window to open
 */
record Invocation(boolean workbench, Optional<File> input) {
  private static final Invocation COMMAND = new Invocation(false, Optional.empty());

  /** Whatever is not plainly a request for the window goes to the command line, to be explained. */
  static Invocation of(List<String> arguments) {
    boolean named = !arguments.isEmpty() && arguments.get(0).equals("workbench");
    List<String> rest = arguments.subList(named ? 1 : 0, arguments.size());
    if (rest.isEmpty()) {
      return new Invocation(true, Optional.empty());
    }
    if (rest.size() > 1 || rest.get(0).startsWith("-")) {
      return COMMAND;
    }
    var file = new File(rest.get(0));
    // A bare word is a command even if a file of that name happens to lie in the folder.
    boolean looksLikeFile = file.getName().contains(".") || file.getParent() != null;
    return named || looksLikeFile ? new Invocation(true, Optional.of(file)) : COMMAND;
  }
}
