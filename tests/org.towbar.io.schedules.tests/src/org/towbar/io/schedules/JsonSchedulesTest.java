package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towbar.model.Clock;
import org.towbar.model.FlightDetails;

class JsonSchedulesTest {
  @Test
  void pagesOfABoardWithCodesharesNeedNoOptions() throws IOException {
    Schedule schedule = Reading.read(Reading.fixture("board.jsonl"));
    assertEquals(
        List.of(
            "XA11 B1> 2027-03-14 08:00:00 73H",
            "XA12 > 2027-03-14 09:00:00 73H",
            "XA13 B2> 2027-03-14 10:00:00 73H"),
        Reading.spelt(schedule));
    assertEquals(Map.of("cancelled", 1, "diverted", 1), schedule.account().leftOut());
    assertEquals(
        "XABCD", schedule.flights().get(0).details().attribute(FlightDetails.REGISTRATION));
    assertEquals("BBB", schedule.flights().get(1).details().attribute(FlightDetails.ORIGIN));
  }

  @Test
  void nestedRecordsInUtcEndOnTheAirportsClock() throws IOException {
    Schedule schedule = Reading.read(Reading.fixture("departures.json"), "zone Europe/Stockholm");
    assertEquals(
        List.of("XA1 B1> 2027-06-02 00:30:00", "XA3 B2> 2027-06-02 09:00:00"),
        Reading.spelt(schedule));
    assertEquals(Map.of("deleted", 1), schedule.account().leftOut());
    assertEquals("AAA", schedule.flights().get(0).details().attribute(FlightDetails.DESTINATION));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'flight':'XY1','type':'A','time':'08:00'},{'flight':'XY2','type':'D','time':'09:00','extra':[]}]",
        "{'flight':'XY1','type':'A','time':800}\n{'flight':'XY2','type':'D','time':900}",
        "{'made':'12:00','data':{'arrivals':[{'flight':'XY1','time':'08:00'}],'departures':[{'flight':'XY2','time':'09:00'}]},'airlines':[{'name':'XY'}]}",
        "[{'arrival':true,'list':[{'time':'08:00','flight':[{'no':'XY1'},{'no':'ZB1'}]}]},{'arrival':false,'list':[{'time':'09:00','flight':[{'no':'XY2'}]}]}]",
        "// Saved by hand\n{'k1':{'flight':'XY1','type':'A','time':'08:00'},'k2':{'flight':'XY2','type':'D','time':'09:00'}}",
        "[{'flight':{'iata':'XY1','number':'1'},'departure':{'iata':'AAA','scheduled':'06:00'},'arrival':{'iata':'HOM','scheduled':'08:00'}},"
            + "{'flight':{'iata':'XY2','number':'2'},'departure':{'iata':'HOM','scheduled':'09:00'},'arrival':{'iata':'BBB','scheduled':'11:00'}}]"
      })
  void theRecordsAreFoundInEveryShape(String json) throws IOException {
    assertEquals(
        List.of("XY1 ARRIVAL 08:00:00", "XY2 DEPARTURE 09:00:00"),
        Reading.read(json.replace('\'', '"')).flights().stream()
            .map(one -> one.id() + " " + one.type() + " " + Clock.format(one.timeMs()))
            .toList());
  }

  @Test
  void aFileThatIsCutOffIsRefused() {
    Reading.assertRefused(
        "[{\"flight\":\"XY1\",\"std\":\"08:00\"},\n{\"flight\":\"XY2\",\"std\":\"09:00\"}",
        2,
        "cut off");
  }

  @Test
  void aBadRecordOnOneLongLineIsNamedByItsFlight() throws IOException {
    Schedule schedule =
        Reading.read(
            "[{\"flight\":\"XY1\",\"std\":\"08:00\"},{\"flight\":\"XY2\",\"std\":\"soon\"}]");
    assertTrue(schedule.badRows().get(0).reason().startsWith("Flight XY2: "));
  }
}
