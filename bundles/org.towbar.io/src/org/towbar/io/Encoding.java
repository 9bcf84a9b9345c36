package org.towbar.io;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a file's first bytes say about its encoding.
 *
 * @param markBytes the length of its byte-order mark
 */
record Encoding(Charset charset, int markBytes) {
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
  private static final int SAMPLE_BYTES = 256;

  /** A byte-order mark comes first, then the user's word, then whatever else the bytes show. */
  static Encoding of(ByteBuffer bytes, @Nullable Charset stated) {
    int length = Math.min(SAMPLE_BYTES, bytes.limit());
    String start = new String(bytes.array(), 0, length, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return new Encoding(Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (start.startsWith("\u00ff\u00fe")) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    }
    if (start.startsWith("\u00fe\u00ff")) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    return new Encoding(stated != null ? stated : unmarked(start), 0);
  }

  private static Charset unmarked(String start) {
    if (isMostlyWideAscii(start, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (isMostlyWideAscii(start, 1)) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = XML_DECLARATION.matcher(start);
    // A declaration that is legible byte by byte cannot be right if it says UTF-16.
    boolean legacy =
        declared.lookingAt()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1));
    return legacy ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
  }

  private static boolean isMostlyWideAscii(String start, int lowByte) {
    int wide = 0;
    for (int i = 0; i + 1 < start.length(); i += 2) {
      if (start.charAt(i + lowByte) >= '\t' && start.charAt(i + 1 - lowByte) == 0) {
        wide++;
      }
    }
    return wide * 4 > start.length();
  }
}
