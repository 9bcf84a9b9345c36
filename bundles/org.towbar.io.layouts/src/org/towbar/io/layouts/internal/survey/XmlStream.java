package org.towbar.io.layouts.internal.survey;

import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;

/** Streams a user's XML, never resolving an entity. */
public final class XmlStream {
  /** Takes the reader at the start of the root element. */
  public interface RootReader {
    void read(XMLStreamReader xml) throws XMLStreamException, BadInputException;
  }

  private XmlStream() {}

  public static void read(Input input, RootReader root) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Java 24 and later count every "&amp;" against these. With no DTD, nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    String head = input.head();
    try (Reader reader = input.reader()) {
      // XML allows nothing before its declaration, but a pasted file often has a blank line there.
      reader.skip(head.length() - head.stripLeading().length());
      XMLStreamReader xml = factory.createXMLStreamReader(reader);
      while (xml.hasNext() && xml.next() != XMLStreamConstants.START_ELEMENT) {
        // The prolog holds nothing of use.
      }
      root.read(xml);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof BadInputException bad) {
        throw bad;
      }
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw input.error(line, "The XML is broken or cut off: " + reason, e);
    }
  }

  /** Moves to the start of the next child, or else to the end of the parent. */
  public static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }
}
