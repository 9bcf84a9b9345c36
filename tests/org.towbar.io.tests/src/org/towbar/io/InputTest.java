package org.towbar.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  private static final String TEXT = "Malmö €\nline 2\n".repeat(3000);

  private static String read(Input input) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = input.reader()) {
      reader.transferTo(text);
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void anyEncodingAndLineEndGivesTheSameText(Charset charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Input input =
          Input.of("a", ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(charset));
      assertEquals(TEXT, read(input));
      assertEquals(charset.name().startsWith("windows"), input.encodingWarning().isPresent());
    }
  }

  @Test
  void aStatedOrDeclaredEncodingIsObeyed() throws IOException {
    Charset polish = Charset.forName("ISO-8859-2");
    assertEquals("Łódź", read(Input.of("a", "Łódź".getBytes(polish)).withEncoding(polish)));
    String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><Łódź/>";
    assertEquals(xml, read(Input.of("a", xml.getBytes(polish))));
  }

  @Test
  void binaryDataIsRefusedAtItsLine() throws IOException {
    Input input = Input.ofText("a.csv", "one\ntwo\0");
    assertEquals("", input.head());
    var refusal = assertThrows(BadInputException.class, () -> read(input));
    assertEquals("a.csv, line 2: This is binary data, not text", refusal.getMessage());
  }

  @Test
  void filesThatCannotBeReadSayWhy(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Input.MAX_BYTES + 1);
    }
    Map.of(
            folder,
            "folder",
            folder.resolve("none"),
            "no such file",
            Files.createFile(folder.resolve("empty")),
            "is empty",
            huge,
            "limit of 1 GB")
        .forEach(
            (path, cause) -> {
              var refusal = assertThrows(BadInputException.class, () -> Input.of(path));
              assertEquals(path.toString(), refusal.file());
              assertTrue(refusal.reason().contains(cause), refusal.getMessage());
            });
  }

  @ParameterizedTest
  @CsvSource({"data/LSZH.overpass.json,LSZH", "C:\\a.b\\day_1.0_GM.txt,day_1.0_GM", "plain,plain"})
  void theBaseNameDropsFoldersAndExtensions(String name, String base) throws IOException {
    assertEquals(base, Input.ofText(name, "x").baseName());
  }
}
