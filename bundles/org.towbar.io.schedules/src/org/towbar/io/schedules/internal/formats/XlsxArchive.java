package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.XmlStreamReader;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;

/** The zip file of a workbook: its XML parts, and the links from one to another. */
final class XlsxArchive implements AutoCloseable {
  static final long MOST_PACKED_BYTES = 64L << 20;
  private static final long MOST_UNPACKED_BYTES = 512L << 20;

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  /** A link to a part. Its kind is the last word of its type, such as {@code styles}. */
  record PartLink(String id, String kind, String target) {}

  /** Is called at each start tag of a part. It may read on to the element's end. */
  interface TagHandler {
    void accept(String name, XMLStreamReader xml) throws IOException, XMLStreamException;
  }

  XlsxArchive(Input input, RowSink sink) throws IOException {
    if (input.sizeBytes() > MOST_PACKED_BYTES) {
      throw input.error(0, "The workbook is larger than the limit of 64 MB");
    }
    try (InputStream bytes = input.stream()) {
      zip = ZipFile.builder().setByteArray(bytes.readAllBytes()).get();
    }
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    // Damage may leave XML that still parses, so every checksum is tested first.
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      if (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED) {
        throw new ZipException(part.getName() + " is packed in a way that workbooks never are");
      }
      try (var in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          sink.checkCancelled();
          total += count;
          if (total > MOST_UNPACKED_BYTES) {
            throw input.error(0, "The workbook unpacks to more than the limit of 512 MB");
          }
        }
        if (in.getChecksum().getValue() != part.getCrc()) {
          throw new ZipException(part.getName() + " does not match its checksum");
        }
      }
      parts.put(resolve("", part.getName()), part);
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** A part's name in lower case, from a path that may be relative to a folder. */
  private static String resolve(String folder, String path) {
    String slashed = path.replace('\\', '/');
    List<String> steps = new ArrayList<>();
    for (String step : (slashed.startsWith("/") ? slashed : folder + slashed).split("/")) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }

  /** The links of a part, or of the whole archive if the name is empty. */
  List<PartLink> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<PartLink> links = new ArrayList<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (name, xml) -> {
          if (name.equals("Relationship")) {
            String type = attribute(xml, "Type");
            links.add(
                new PartLink(
                    attribute(xml, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolve(folder, attribute(xml, "Target"))));
          }
        });
    return links;
  }

  void read(String part, TagHandler handler) throws IOException {
    if (!has(part)) {
      throw new ZipException(part + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream bytes = zip.getInputStream(parts.get(part));
        Reader text = XmlStreamReader.builder().setInputStream(bytes).setLenient(true).get()) {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          handler.accept(xml.getLocalName(), xml);
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK's parser lacks the message for some faults in a DTD, and fails in looking for it.
      throw new IOException(part + " is not well-formed XML", e);
    }
  }

  /** An attribute in any namespace, or empty. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isTrue(XMLStreamReader xml, String name) {
    return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
