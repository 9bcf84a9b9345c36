package org.towbar.ui.widgets;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Messages, questions and file choosers, worded and placed alike everywhere. */
public final class Dialogs {
  /** The system property that, when false, swaps the system's file chooser for a path field. */
  public static final String NATIVE_CHOOSER = "towbar.nativeChooser";

  private static Path folder = Path.of("").toAbsolutePath();

  private Dialogs() {}

  /** The shell that a new dialog belongs to: the topmost dialog, or else the window. */
  public static Shell shell() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0)
        .filter(
            shell -> shell.getParent() == null || (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
        .max(Comparator.comparingInt(Dialogs::depth))
        .orElseThrow();
  }

  private static int depth(Control shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  public static void inform(String title, String message) {
    open(MessageDialog.INFORMATION, title, message, "OK");
  }

  public static void error(String title, String message) {
    open(MessageDialog.ERROR, title, message, "OK");
  }

  /** Shows the cause in words. The stack trace goes to the log, and only if it is unforeseen. */
  public static void error(String title, Throwable failure) {
    if (failure instanceof Error
        || failure instanceof RuntimeException && !(failure instanceof IllegalArgumentException)) {
      ILog.of(Dialogs.class).error(title, failure);
    }
    error(title, describe(failure));
  }

  /** Asks before doing something. The button bears the verb, such as "Delete". */
  public static boolean confirm(String title, String message, String verb) {
    return choose(title, message, verb, "Cancel") == 0;
  }

  /** Gives the index of the button that was pressed, or -1 for Escape. The first is the default. */
  public static int choose(String title, String message, String... buttons) {
    return open(MessageDialog.QUESTION, title, message, buttons);
  }

  private static int open(int kind, String title, String message, String... buttons) {
    return new MessageDialog(shell(), title, null, literal(message), kind, 0, buttons).open();
  }

  /** Text for a label, tab or menu, where an ampersand would otherwise mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** A failure as a sentence for the user. */
  public static String describe(Throwable failure) {
    if (failure instanceof AccessDeniedException denied) {
      return "Permission denied: " + denied.getFile();
    }
    if (failure instanceof NoSuchFileException missing) {
      return "There is no file or folder " + missing.getFile();
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory. Remove some runs, or close a scenario.";
    }
    String message = failure.getMessage();
    return message == null || failure instanceof Error ? failure.toString() : message;
  }

  /**
   * Asks for a file to read.
   *
   * @param filters pairs of a description and its patterns, such as "Images", "*.png;*.jpg"
   */
  public static Optional<Path> openFile(String title, String... filters) {
    return chooseFile(SWT.OPEN, title, "", filters);
  }

  /**
   * Asks for a file to write, and before replacing one. A bare name gets the suggestion's suffix.
   */
  public static Optional<Path> saveFile(String title, String suggestedName, String... filters) {
    String suffix = suggestedName.substring(Math.max(0, suggestedName.lastIndexOf('.')));
    return chooseFile(SWT.SAVE, title, suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"), filters)
        .map(file -> withSuffix(file, suffix))
        .filter(
            file ->
                !Files.exists(file)
                    || confirm(
                        title, file.getFileName() + " already exists. Replace it?", "Replace"));
  }

  /** Has the next file chooser start in the folder of a file. */
  public static void startBeside(Path file) {
    Path parent = file.getParent();
    if (parent != null) {
      folder = parent;
    }
  }

  private static Path withSuffix(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    boolean bare = !name.matches(".*\\.\\p{Alpha}\\w*") && suffix.startsWith(".");
    return bare ? file.resolveSibling(name + suffix) : file;
  }

  private static Optional<Path> chooseFile(int style, String title, String name, String[] filters) {
    Path start = folder;
    String chosen;
    if (Boolean.parseBoolean(System.getProperty(NATIVE_CHOOSER, "true"))) {
      FileDialog dialog = new FileDialog(shell(), style);
      dialog.setText(title);
      dialog.setFilterPath(start.toString());
      dialog.setFileName(name);
      dialog.setFilterNames(everyOther(filters, 0));
      dialog.setFilterExtensions(everyOther(filters, 1));
      chosen = dialog.open();
    } else {
      InputDialog dialog =
          new InputDialog(shell(), title, "File:", start.resolve(name).toString(), null);
      chosen = dialog.open() == Window.OK ? dialog.getValue() : null;
    }
    if (chosen == null) {
      return Optional.empty();
    }
    Path file = start.resolve(chosen);
    startBeside(file);
    return Optional.of(file);
  }

  private static String[] everyOther(String[] pairs, int first) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> pairs[2 * i + first])
        .toArray(String[]::new);
  }
}
