package org.towbar.study.kept;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.table.Table;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Plan;
import org.towbar.report.NamedPlan;
import org.towbar.study.result.Exhibits;
import org.towbar.study.result.StudyResult;
import org.towbar.study.result.StudyTable;

/** Saves a study's result as files in a folder, and restores it. */
final class KeptResults {
  private static final String RESULT = "result.json";
  private static final String STUDIED = "studied.towbar";

  private KeptResults() {}

  static void save(StudyResult result, Path folder) throws IOException {
    Documents.save(result.scenario(), folder.resolve(STUDIED));
    List<NamedPlan> plans = result.exhibits().plans();
    for (int index = 0; index < plans.size(); index++) {
      Documents.export(plans.get(index).plan(), planFile(folder, index));
    }
    StudyTable sheet = result.sheet();
    Fields.of(
            "kind",
            result.kind(),
            "title",
            result.title(),
            "parameters",
            result.parameters().entrySet().stream()
                .map(one -> Fields.of("key", one.getKey(), "value", one.getValue()))
                .toList(),
            "conclusions",
            result.conclusions(),
            "notes",
            result.notes(),
            "allRouted",
            result.allRouted(),
            "figures",
            result.figures().stream()
                .map(
                    one ->
                        Fields.of(
                            "key",
                            one.key(),
                            "label",
                            one.label(),
                            "value",
                            one.value(),
                            "unit",
                            one.unit()))
                .toList(),
            "sheet",
            sheet.title(),
            "columns",
            sheet.columns().stream()
                .map(
                    one ->
                        Fields.of(
                            "key", one.key(), "heading", one.heading(), "numeric", one.numeric()))
                .toList(),
            "rows",
            sheet.rows().stream()
                .map(
                    row ->
                        Fields.of(
                            "cells", row.cells(), "flights", row.flights(), "edges", row.edges()))
                .toList(),
            "charts",
            result.charts().stream().map(KeptCharts::save).toList(),
            "overview",
            result.exhibits().overview().stream().map(KeptResults::save).toList(),
            "plans",
            plans.stream().map(NamedPlan::name).toList())
        .write(folder.resolve(RESULT));
  }

  private static Fields save(Table table) {
    return Fields.of(
        "columns",
        table.columns().stream()
            .map(
                one ->
                    Fields.of(
                        "group", one.group(), "heading", one.heading(), "numeric", one.numeric()))
            .toList(),
        "rows",
        table.rows().stream().map(row -> Fields.of("cells", row)).toList());
  }

  private static Path planFile(Path folder, int index) {
    return folder.resolve("plan-" + index + ".json");
  }

  static StudyResult restore(Path folder) throws IOException {
    Fields result = Fields.read(folder.resolve(RESULT));
    List<NamedPlan> plans = new ArrayList<>();
    for (String name : result.list("plans", String.class)) {
      Plan plan = Documents.openPlan(Input.of(planFile(folder, plans.size())));
      plans.add(new NamedPlan(NamedPlan.label(plans.size()), name, Analysis.of(plan)));
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    result
        .objects("parameters", one -> one)
        .forEach(one -> parameters.put(one.text("key"), one.text("value")));
    return new StudyResult(
        result.text("kind"),
        result.text("title"),
        Documents.open(folder.resolve(STUDIED)).scenario(),
        Collections.unmodifiableMap(parameters),
        result.list("conclusions", String.class),
        result.list("notes", String.class),
        result.is("allRouted"),
        result.objects(
            "figures",
            one ->
                new StudyResult.Figure(
                    one.text("key"), one.text("label"), one.number("value"), one.text("unit"))),
        sheet(result),
        result.objects("charts", KeptCharts::restore),
        new Exhibits(result.objects("overview", KeptResults::table).stream().findFirst(), plans));
  }

  private static StudyTable sheet(Fields result) {
    List<StudyTable.Column> columns =
        result.objects(
            "columns",
            one -> new StudyTable.Column(one.text("key"), one.text("heading"), one.is("numeric")));
    List<StudyTable.Row> rows =
        result.objects(
            "rows",
            row ->
                new StudyTable.Row(
                    row.list("cells", Object.class),
                    Set.copyOf(row.list("flights", String.class)),
                    Set.copyOf(row.list("edges", String.class))));
    if (rows.stream().anyMatch(row -> row.cells().size() != columns.size())) {
      throw new IllegalArgumentException("a row does not fit its table");
    }
    return new StudyTable(result.text("sheet"), columns, rows);
  }

  private static Table table(Fields table) {
    return new Table(
        table.objects(
            "columns",
            one -> new Table.Column(one.text("group"), one.text("heading"), one.is("numeric"))),
        table.objects("rows", row -> row.list("cells", String.class)));
  }
}
