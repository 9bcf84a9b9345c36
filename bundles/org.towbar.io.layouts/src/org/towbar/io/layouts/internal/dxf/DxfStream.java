package org.towbar.io.layouts.internal.dxf;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.Spelling;

/** Cuts a DXF file into records. */
abstract class DxfStream implements Closeable {
  static final String BINARY_MARK = "AutoCAD Binary DXF";

  private static final Pattern CODE_PAGE =
      Pattern.compile("\\$DWGCODEPAGE\\s+3\\s+(?i:ANSI)_(?!1252)(\\d{3,4})\\s");

  /** From AutoCAD 2007 on, text is UTF-8 whatever the code page says. */
  private static final Pattern UNICODE_VERSION = Pattern.compile("\\$ACADVER\\s+1\\s+AC10[2-9]");

  private static final int MOST_GROUPS = 2_000_000;

  final Input input;
  int line;
  private DxfRecord next = new DxfRecord("", 0);

  private DxfStream(Input input) {
    this.input = input;
  }

  static DxfStream open(Input input) throws IOException {
    try (InputStream in = input.stream()) {
      if (new String(in.readNBytes(BINARY_MARK.length()), StandardCharsets.ISO_8859_1)
          .equals(BINARY_MARK)) {
        return new BinaryGroups(input);
      }
    }
    Matcher page = CODE_PAGE.matcher(input.head());
    if (page.find() && !UNICODE_VERSION.matcher(input.head()).find()) {
      String charset = (page.group(1).length() == 4 ? "windows-" : "ms") + page.group(1);
      if (Charset.isSupported(charset)) {
        return new TextGroups(input.withEncoding(Charset.forName(charset)));
      }
    }
    return new TextGroups(input);
  }

  /** Throws {@link EOFException} if the file has ended. */
  abstract DxfRecord.Group group() throws IOException;

  /** The next record, of which the last has the type EOF. */
  DxfRecord record() throws IOException {
    DxfRecord current = next;
    try {
      while (!current.type.equals("EOF")) {
        DxfRecord.Group group = group();
        if (group.code() == 0) {
          next = new DxfRecord(group.value().strip().toUpperCase(Locale.ROOT), line);
          break;
        }
        if (current.groups.size() == MOST_GROUPS) {
          throw input.error(
              current.line, "The " + current.type + " has more than " + MOST_GROUPS + " values");
        }
        current.groups.add(group);
      }
    } catch (EOFException e) {
      throw input.error(line, "The DXF file is cut off: it stops here, without EOF", e);
    }
    return current;
  }

  String nextType() {
    return next.type;
  }

  private static final class TextGroups extends DxfStream {
    private final BufferedReader reader;

    TextGroups(Input input) throws IOException {
      super(input);
      reader = input.reader();
    }

    @Override
    DxfRecord.Group group() throws IOException {
      String code;
      do {
        code = reader.readLine();
        line++;
      } while (code != null && code.isBlank());
      String value = reader.readLine();
      if (code == null || value == null) {
        throw new EOFException();
      }
      line++;
      try {
        return new DxfRecord.Group(Integer.parseInt(code.strip()), value);
      } catch (NumberFormatException e) {
        throw input.error(
            line - 1,
            "The DXF file is broken: a group code, which is a whole number, belongs here",
            e);
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  private static final class BinaryGroups extends DxfStream {
    private static final int MARK_BYTES = 22;

    private final DataInputStream in;

    /** Release 12 wrote a code in one byte. */
    private final boolean shortCodes;

    BinaryGroups(Input input) throws IOException {
      super(input);
      in = new DataInputStream(new BufferedInputStream(input.stream()));
      in.readNBytes(MARK_BYTES);
      in.mark(2);
      shortCodes = in.read() == 0 && in.read() != 0;
      in.reset();
    }

    @Override
    DxfRecord.Group group() throws IOException {
      int code = shortCodes ? in.readUnsignedByte() : 255;
      code = code == 255 ? Short.reverseBytes(in.readShort()) : code;
      return new DxfRecord.Group(code, value(code));
    }

    private String value(int code) throws IOException {
      if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
        return Double.toString(Double.longBitsToDouble(Long.reverseBytes(in.readLong())));
      } else if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
        return Short.toString(Short.reverseBytes(in.readShort()));
      } else if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
        return Integer.toString(Integer.reverseBytes(in.readInt()));
      } else if (within(code, 160, 169)) {
        return Long.toString(Long.reverseBytes(in.readLong()));
      } else if (within(code, 290, 299)) {
        return Byte.toString(in.readByte());
      } else if (within(code, 310, 319, 1004, 1004)) {
        in.skipNBytes(in.readUnsignedByte());
        return "";
      }
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      for (byte each = in.readByte(); each != 0; each = in.readByte()) {
        text.write(each);
      }
      return Spelling.decode(text.toByteArray());
    }

    /** The ranges are pairs of a first and a last code. */
    private static boolean within(int code, int... ranges) {
      for (int i = 0; i < ranges.length; i += 2) {
        if (code >= ranges[i] && code <= ranges[i + 1]) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
