package org.towbar.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.towbar.solver.Progress;

/** Where a command writes, and how it learns that the user wants it to stop. */
final class Terminal {
  private static final int LONGEST_MESSAGE = 1000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressLine progress;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private volatile boolean cancelled;
  private volatile boolean working;

  /** Progress is drawn on {@code err}, if that is interactive. */
  Terminal(Writer out, Writer err, BooleanSupplier interactive) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    progress = new ProgressLine(this.err, interactive, () -> cancelled);
  }

  static Terminal ofProcess() {
    return new Terminal(
        writer(FileDescriptor.out), writer(FileDescriptor.err), Terminal::errIsTerminal);
  }

  /** Output is UTF-8 whatever the locale; only a Windows console needs its own code page. */
  @SuppressWarnings("resource")
  private static Writer writer(FileDescriptor stream) {
    var console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
    Charset charset = console != null ? console.charset() : StandardCharsets.UTF_8;
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
  }

  /** Java's console is about standard input and output. Linux can say where errors go. */
  private static boolean errIsTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts|tty).*");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  /** Standard output, for results. */
  PrintWriter out() {
    progress.clear();
    return out;
  }

  /** Prints a line of the result, keeping any control characters in a user's names out of it. */
  void println(String line) {
    out().print(plain(line) + "\n");
  }

  /** For long work, which is cancelled by Ctrl-C. */
  Progress progress() {
    working = true;
    return progress;
  }

  /** Whether the command has begun work that answers to cancellation. */
  boolean isWorking() {
    return working;
  }

  void cancel() {
    cancelled = true;
  }

  /** Warnings are held until the command is done, so that a refusal is the only message. */
  void warn(String message) {
    warnings.add(message);
  }

  /** Tells what was done with the input. It is held like a warning, and shown before those. */
  void remark(String message) {
    remarks.add(message);
  }

  /** Ends a command that has a result. */
  int finish(int status) {
    if (out().checkError()) {
      return fail(ExitStatus.REFUSED, "Cannot write to standard output");
    }
    remarks.forEach(this::say);
    warnings.forEach(warning -> say("warning: " + warning));
    return status;
  }

  /** Ends a command that has no result. */
  int fail(int status, String message) {
    out().flush();
    say(message);
    return status;
  }

  private void say(String message) {
    // A message may quote a runaway value, and its advice comes at the end.
    int half = LONGEST_MESSAGE / 2;
    String shown =
        message.length() <= LONGEST_MESSAGE
            ? message
            : message.substring(0, half) + " ... " + message.substring(message.length() - half);
    err.print("towbar: " + plain(shown) + "\n");
    err.flush();
  }

  static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }
}
