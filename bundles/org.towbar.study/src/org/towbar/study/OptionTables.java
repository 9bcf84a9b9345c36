package org.towbar.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towbar.analysis.table.Table;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.study.result.StudyTable;

/**
 * The one table of an options study: for people with a column, and for programs a row, for each.
 */
record OptionTables(List<Contender> contenders, Rates rates) {
  Table overview() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Scenario", each -> each.named().name()));
    rows.add(optionsRow("Verdict", each -> Verdict.of(each).label()));
    for (Measure measure : Measure.values()) {
      double unit = measure == Measure.COST ? 1000 : 1;
      rows.add(
          row(
              measure.label() + (measure == Measure.COST ? ", thousand " + rates.currency() : ""),
              each -> Figures.tenths(each.mean(measure) / unit)));
      rows.add(
          optionsRow("– change (95% confidence)", each -> interval(each.change(measure), unit)));
    }
    if (contenders.stream().anyMatch(each -> each.buildCost() > 0)) {
      rows.add(optionsRow("Payback, years", each -> Figures.tenths(each.paybackYears())));
    }
    rows.add(row("Time a movement, min", each -> Figures.number(each.perMovement(Measure.TIME))));
    rows.add(row("Delay a movement, min", each -> Figures.number(each.perMovement(Measure.DELAY))));
    rows.add(row("Flights routed", each -> Figures.whole(each.named().plan().flights().size())));
    return new Table(
        Stream.concat(
                Stream.of(Table.text("")),
                contenders.stream().map(each -> Table.number(each.named().label())))
            .toList(),
        rows);
  }

  private List<String> row(String label, Function<Contender, String> cell) {
    return Stream.concat(Stream.of(label), contenders.stream().map(cell)).toList();
  }

  private List<String> optionsRow(String label, Function<Contender, String> cell) {
    return row(label, each -> isBaseline(each) ? "" : cell.apply(each));
  }

  private boolean isBaseline(Contender contender) {
    return contender == contenders.get(0);
  }

  private static String interval(Estimate change, double unit) {
    return Double.isNaN(change.mean())
        ? ""
        : "%s (%s to %s)"
            .formatted(
                signed(change.mean() / unit),
                signed(change.low() / unit),
                signed(change.high() / unit));
  }

  private static String signed(double value) {
    String text = Figures.tenths(value);
    return value > 0 && !text.equals("0") ? "+" + text : text;
  }

  StudyTable sheet() {
    List<StudyTable.Column> columns =
        new ArrayList<>(
            List.of(
                StudyTable.text("option", "Option"),
                StudyTable.text("scenario", "Scenario"),
                StudyTable.text("verdict", "Verdict"),
                StudyTable.number("flights", "Flights"),
                StudyTable.number("unrouted", "No route")));
    for (Measure measure : Measure.values()) {
      columns.add(StudyTable.number(measure.key(""), measure.label()));
      columns.add(StudyTable.number(measure.key("Change"), "Change"));
      columns.add(StudyTable.number(measure.key("ChangeLow"), "95% from"));
      columns.add(StudyTable.number(measure.key("ChangeHigh"), "95% to"));
    }
    columns.add(StudyTable.number("paybackYears", "Payback, years"));
    return new StudyTable(
        "The options on the same random days",
        List.copyOf(columns),
        contenders.stream().map(this::sheetRow).toList());
  }

  private StudyTable.Row sheetRow(Contender each) {
    Plan plan = each.named().plan();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                each.named().label(),
                each.named().name(),
                isBaseline(each) ? "" : Verdict.of(each).label(),
                plan.flights().size(),
                plan.unrouted().size()));
    for (Measure measure : Measure.values()) {
      Estimate change = each.change(measure);
      cells.add(each.mean(measure));
      cells.addAll(
          isBaseline(each)
              ? Collections.nCopies(3, Double.NaN)
              : List.of(change.mean(), change.low(), change.high()));
    }
    cells.add(each.paybackYears());
    return StudyTable.Row.of(cells.toArray());
  }
}
