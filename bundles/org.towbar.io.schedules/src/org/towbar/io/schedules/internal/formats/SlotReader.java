package org.towbar.io.schedules.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.internal.table.LeftOut;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;
import org.towbar.model.Figures;
import org.towbar.model.Limits;

/** Reads the messages of slot coordination, from IATA's SSIM, chapter 6: SCR, SIR and SAL. */
@Component
public final class SlotReader implements ScheduleReader {
  private static final String MESSAGE = "SCR|SIR|SAL|SMA|SHL";
  private static final Pattern START =
      Pattern.compile("(?m)^\\h*(?:" + MESSAGE + ")\\h*\\n(?:.*\\n){0,4}?\\h*[SW]\\d\\d\\h*$");
  private static final Pattern REGISTRATION = Pattern.compile("\\bRE\\.([A-Z0-9-]+)");
  private static final List<String> HEADINGS =
      List.of(
          "arrival flight",
          "departure flight",
          "valid from",
          "valid to",
          "weekdays",
          "frequency rate",
          "STA",
          "STD",
          "aircraft",
          "origin",
          "destination",
          "seats",
          "service type",
          "action",
          "registration");

  /** The action codes of lines that are no flights, and why. */
  private static final Map<String, String> NOT_FLOWN =
      Map.of(
          "C",
          "replaced by a change",
          "M",
          "replaced by a change",
          "D",
          "deleted",
          "X",
          "deleted",
          "E",
          "deleted",
          "U",
          "with no slot",
          "W",
          "with no slot",
          "Z",
          "with no slot",
          "Q",
          "with no slot");

  /** A flight line, with the header of its message and the line of extras that may follow it. */
  private record Request(
      int line, String text, String season, String airport, boolean local, StringBuilder extras) {}

  @Override
  public String label() {
    return "Slot message";
  }

  @Override
  public List<String> extensions() {
    return List.of("scr", "sir", "sal");
  }

  @Override
  public boolean recognises(Input input) {
    return START.matcher(input.head()).find();
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    List<Request> requests = requests(input, sink);
    Set<String> airports = airports(input, sink, requests);
    sink.headings(HEADINGS);
    for (Request request : requests) {
      String action = request.text().substring(0, 1);
      if (!airports.contains(request.airport())) {
        sink.leaveOut(LeftOut.OTHER_AIRPORTS);
      } else if (NOT_FLOWN.containsKey(action) && SlotLine.hasPeriod(request.text())) {
        sink.leaveOut(NOT_FLOWN.get(action));
      } else {
        try {
          List<String> cells =
              new ArrayList<>(
                  new SlotLine(request.text(), request.season(), request.local()).cells());
          Matcher registration = REGISTRATION.matcher(request.extras());
          cells.addAll(List.of(action, registration.find() ? registration.group(1) : ""));
          sink.row(request.line(), cells);
          if (action.equals("O") || action.equals("P")) {
            sink.warn(
                "slot-not-confirmed",
                request.line(),
                "A slot that is only offered or pending is planned like the others");
          }
        } catch (BadRow e) {
          sink.badRow(request.line(), e.reason());
        }
      }
    }
  }

  /** Of the airports that the messages are about, those to read. */
  private static Set<String> airports(Input input, RowSink sink, List<Request> requests)
      throws BadInputException {
    Set<String> named =
        requests.stream().map(Request::airport).collect(Collectors.toCollection(TreeSet::new));
    if (!Collections.disjoint(named, sink.home())) {
      return sink.home();
    }
    String own = String.join(" or ", sink.home());
    boolean comparable = sink.home().stream().anyMatch(code -> code.length() == 3);
    if (named.size() > 1 || named.size() == 1 && comparable && sink.isHomeGiven()) {
      throw input.error(
          0,
          "The slots are at %s%s. Say which airport is yours (--home)"
              .formatted(String.join(", ", named), own.isEmpty() ? "" : ", and not at " + own));
    }
    if (comparable && !named.isEmpty()) {
      sink.warn(
          "other-airport",
          0,
          "The slots are at %s, but the layout is of %s".formatted(named.iterator().next(), own));
    }
    return named;
  }

  private static List<Request> requests(Input input, RowSink sink) throws IOException {
    List<Request> requests = new ArrayList<>();
    String season = "";
    String airport = "";
    boolean local = false;
    boolean inFooter = false;
    int number = 0;
    try (BoundedText bounded = new BoundedText(input);
        BufferedReader lines = new BufferedReader(bounded)) {
      for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
        sink.checkCancelled();
        bounded.startRow(++number + 1);
        String text = Cells.clean(raw).toUpperCase(Locale.ROOT);
        if (text.matches(MESSAGE) && (!airport.isEmpty() || season.isEmpty())) {
          season = "";
          airport = "";
          local = false;
          inFooter = false;
        } else if (airport.isEmpty()) {
          local |= text.equals("/LT");
          season = text.matches("[SW]\\d\\d") && season.isEmpty() ? text : season;
          airport = !season.isEmpty() && text.matches("[A-Z]{3,4}") ? text : "";
        } else if (text.startsWith("/") && !requests.isEmpty()) {
          requests.get(requests.size() - 1).extras().append(' ').append(text);
        } else if (text.matches("(SI|GI)\\b.*") || inFooter && !SlotLine.hasPeriod(text)) {
          inFooter = true;
        } else if (!text.isEmpty() && !text.startsWith("REYT") && !text.startsWith("/")) {
          String[] parts = text.split(" /", 2);
          requests.add(
              new Request(
                  number,
                  parts[0],
                  season,
                  airport,
                  local,
                  new StringBuilder(parts.length > 1 ? parts[1] : "")));
        }
        if (requests.size() > Limits.FLIGHTS) {
          throw input.error(
              number, "A slot file may have " + Figures.whole(Limits.FLIGHTS) + " lines at most");
        }
      }
    }
    if (airport.isEmpty()) {
      throw input.error(number, "The header of the slot message names no airport after its season");
    }
    return requests;
  }
}
