package org.towbar.io;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A user's file, which may be read any number of times. This is the one place that decodes text, so
 * an importer never sees a byte-order mark, a code page or a carriage return.
 */
public final class Input {
  /**
   * The largest file that is read. X-Plane's file of all the world's airports is well within it.
   */
  public static final long MAX_BYTES = 1L << 30;

  /** Files up to this size are read from disk once. A pipe can be no larger. */
  private static final int IN_MEMORY_BYTES = 32 << 20;

  private static final int HEAD_CHARS = 1 << 16;

  private final String name;
  private final @Nullable Path file;
  private final long size;
  private final Source source;
  private final @Nullable Charset encoding;
  private volatile @Nullable String head;
  private volatile int guessedLine;

  private interface Source {
    InputStream open() throws IOException;
  }

  private Input(
      String name, @Nullable Path file, long size, Source source, @Nullable Charset encoding) {
    this.name = name;
    this.file = file;
    this.size = size;
    this.source = source;
    this.encoding = encoding;
  }

  /** Refuses a file that is missing, unreadable, empty or too large. */
  public static Input of(Path file) throws BadInputException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(name, 0, "This is a folder, not a file");
    }
    long size;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      size = Files.size(file);
      bytes = size > IN_MEMORY_BYTES ? new byte[0] : in.readNBytes(IN_MEMORY_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException(name, 0, Failures.reason(e), e);
    }
    if (size > MAX_BYTES || bytes.length > IN_MEMORY_BYTES) {
      String limit = size > MAX_BYTES ? "1 GB" : "32 MB for a pipe";
      throw new BadInputException(name, 0, "The file is larger than the limit of " + limit);
    }
    if (size > IN_MEMORY_BYTES) {
      return new Input(name, file, size, () -> Files.newInputStream(file), null);
    }
    Input held = of(name, bytes);
    return Files.isRegularFile(file) ? new Input(name, file, held.size, held.source, null) : held;
  }

  /** Content that is not on disk. The caller must not change the array afterwards. */
  public static Input of(String name, byte[] bytes) throws BadInputException {
    if (bytes.length == 0) {
      throw new BadInputException(name, 0, "The file is empty");
    }
    return new Input(name, null, bytes.length, () -> new ByteArrayInputStream(bytes), null);
  }

  /** Text that is already decoded, such as the clipboard's. */
  public static Input ofText(String name, String text) throws BadInputException {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The same content in a stated encoding. A byte-order mark still overrules it. */
  public Input withEncoding(Charset value) {
    return new Input(name, file, size, source, value);
  }

  /** What to call it in messages: the path as the user gave it. */
  public String name() {
    return name;
  }

  /** The name without folders and extensions, as a name for what it holds. */
  public String baseName() {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return file.replaceFirst("(?<=.)(\\.[A-Za-z]\\w*)+$", "");
  }

  /** Where it lies on disk, for a format that keeps its parts in several files. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public long sizeBytes() {
    return size;
  }

  /** The raw bytes, for a binary format. */
  public InputStream stream() throws IOException {
    return source.open();
  }

  /**
   * The text, with every line ending in {@code \n}. It may be UTF-8, UTF-16 or UTF-32, with or
   * without a byte-order mark, or an encoding that an XML declaration names. Bytes that are not
   * UTF-8 are read as Windows-1252. Reading binary data throws a {@link BadInputException}.
   */
  public BufferedReader reader() throws IOException {
    return new BufferedReader(new TextReader(name, stream(), encoding, line -> guessedLine = line));
  }

  /** The first 65,536 characters, by which to recognise a format. Empty for a binary file. */
  public String head() {
    String known = head;
    if (known == null) {
      known = readHead();
      head = known;
    }
    return known;
  }

  private String readHead() {
    try (Reader reader = reader()) {
      CharBuffer text = CharBuffer.allocate(HEAD_CHARS);
      while (text.hasRemaining() && reader.read(text) >= 0) {
        // Each call reads on.
      }
      return text.flip().toString();
    } catch (IOException e) {
      // Whoever goes on to read the file gets the failure itself.
      return "";
    }
  }

  /** A warning, if text read so far was not Unicode and its encoding had to be guessed. */
  public Optional<Note> encodingWarning() {
    return guessedLine == 0
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                "encoding-guessed",
                "Line "
                    + guessedLine
                    + " is not UTF-8, and was read as Windows-1252. If names look wrong, save the"
                    + " file as UTF-8 or give its encoding (--encoding)"));
  }

  /** The exception for a fault on a line, counted from 1; or on no one line, if that is 0. */
  public BadInputException error(int line, String reason) {
    return new BadInputException(name, line, reason);
  }

  public BadInputException error(int line, String reason, Throwable cause) {
    return new BadInputException(name, line, reason, cause);
  }
}
