package org.towbar.plugins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Turns the framework's failures into one line that a plug-in's user can act on. */
final class LoadFailures {
  private static final Pattern UNRESOLVED = Pattern.compile("Unresolved requirement: (.*)");
  private static final String CAUSED_BY = "Caused by: ";

  private LoadFailures() {}

  static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    int type = failure instanceof BundleException e ? e.getType() : BundleException.UNSPECIFIED;
    Matcher unresolved = UNRESOLVED.matcher(message);
    if (unresolved.find()) {
      return "it needs something that is not installed (" + unresolved.group(1).strip() + ")";
    }
    if (type == BundleException.DUPLICATE_BUNDLE_ERROR) {
      return "the same version of it is already installed";
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String cause = firstLine(root instanceof BundleException ? message : root.toString());
    return type == BundleException.ACTIVATOR_ERROR ? "its activator threw " + cause : cause;
  }

  /** The innermost cause in a printed stack trace, which is all that Declarative Services keeps. */
  static String rootOf(String stackTrace) {
    int last = stackTrace.lastIndexOf('\n' + CAUSED_BY);
    return firstLine(last < 0 ? stackTrace : stackTrace.substring(last + 1 + CAUSED_BY.length()));
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
