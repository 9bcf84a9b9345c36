package org.towbar.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Decodes a file as it is read, turns every line end into {@code \n}, and refuses binary data. */
@NonNullByDefault({})
final class TextReader extends Reader {
  private static final int BUFFER_SIZE = 1 << 14;
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final String name;
  private final InputStream in;
  private final IntConsumer onGuess;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE + 2).limit(0);
  private final CharsetDecoder decoder;
  private boolean ended;
  private char previous = '\n';
  private boolean guessed;
  private int line = 1;

  /**
   * Reads the first bytes, to find the encoding.
   *
   * @param stated the encoding that the user gave, or null
   * @param onGuess is told the first line on which bytes had to be read as Windows-1252
   */
  TextReader(String name, InputStream in, Charset stated, IntConsumer onGuess) throws IOException {
    this.name = name;
    this.in = in;
    this.onGuess = onGuess;
    readBytes();
    Encoding encoding = Encoding.of(bytes, stated);
    bytes.position(encoding.markBytes());
    decoder = encoding.charset().newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = count < wanted;
    bytes.position(bytes.position() + count).flip();
  }

  private void decode() throws IOException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    tidy();
    if (result.isError() && !chars.hasRemaining()) {
      guessByte();
    } else if (result.isUnderflow() && !ended) {
      readBytes();
    }
  }

  /** Guessing byte by byte also reads files that were pasted together from both encodings. */
  private void guessByte() throws BadInputException {
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      throw new BadInputException(
          name, line, "The text is not valid " + decoder.charset() + "; it is damaged or cut off");
    }
    if (!guessed) {
      guessed = true;
      onGuess.accept(line);
    }
    previous = ' ';
    chars.clear().put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"))).flip();
  }

  private void tidy() throws BadInputException {
    char[] text = chars.array();
    int end = chars.position();
    int kept = 0;
    for (int i = 0; i < end; i++) {
      char next = text[i];
      if (next >= ' ' && (next != BYTE_ORDER_MARK || previous != '\n')) {
        text[kept++] = next;
      } else if (next == '\r' || next == '\n' && previous != '\r') {
        text[kept++] = '\n';
        line++;
      } else if (next == 0) {
        throw new BadInputException(name, line, "This is binary data, not text");
      } else if (next != '\n' && next != DOS_END_OF_FILE && next != BYTE_ORDER_MARK) {
        text[kept++] = next;
      }
      previous = next;
    }
    chars.position(0).limit(kept);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
