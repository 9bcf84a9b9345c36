package com.example.groundnet;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Reads the taxi network of a FlightGear airport. */
@Component
public final class GroundnetImporter implements Importer {
  @Override
  public String label() {
    return "FlightGear groundnet";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public boolean recognises(Input input) {
    return input.head().contains("<groundnet");
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    var groundnet = new Groundnet();
    int line = 0;
    try (Reader text = input.reader()) {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.hasNext()) {
        progress.checkCancelled();
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          line = xml.getLocation().getLineNumber();
          groundnet.add(xml);
        }
      }
      line = 0;
      return groundnet.toScenario(input.baseName());
    } catch (XMLStreamException e) {
      int at = e.getLocation() == null ? line : e.getLocation().getLineNumber();
      throw input.error(at, "The XML is malformed or cut off", e);
    } catch (IllegalArgumentException e) {
      throw input.error(line, e.getMessage(), e);
    }
  }
}
