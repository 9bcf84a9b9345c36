package org.towbar.io.layouts.internal.dxf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes and the formatting inside a DXF file's text. */
final class DxfText {
  private static final Pattern UNICODE = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})");
  private static final Pattern STYLE =
      Pattern.compile("\\\\[ACcFfHQTWp][^;]*;|\\\\[LlOoKk]|[{}]|%%[UuOo]");

  private DxfText() {}

  /** Escapes all that is not plain ASCII, or that CAD would take for a command. */
  static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    text.chars()
        .forEach(
            each ->
                encoded.append(
                    each < ' ' || each > '~' || "\\^%".indexOf(each) >= 0
                        ? "\\U+%04X".formatted(each)
                        : Character.toString(each)));
    return encoded.toString();
  }

  static String decode(String value) {
    return value.indexOf('\\') < 0
        ? value.strip()
        : UNICODE
            .matcher(value.strip())
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  /** The words of a TEXT, MTEXT or ATTRIB, on one line and without their formatting. */
  static String words(DxfRecord text) {
    StringBuilder whole = new StringBuilder();
    if (text.type.equals("MTEXT")) {
      text.groups.stream()
          .filter(group -> group.code() == 3)
          .forEach(group -> whole.append(group.value()));
    }
    String plain = STYLE.matcher(whole.append(text.text(1))).replaceAll("");
    return decode(plain.replace("\\P", " ").replace("\\~", " "));
  }
}
