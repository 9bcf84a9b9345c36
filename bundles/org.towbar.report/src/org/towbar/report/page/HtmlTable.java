package org.towbar.report.page;

import java.util.List;
import org.towbar.analysis.table.Table;
import org.towbar.drawing.Markup;

/** A table's markup. */
final class HtmlTable {
  /** A cell up to this long, such as a name or a date, is not broken across lines. */
  private static final int SHORT = 20;

  /** A table of up to this many rows is not split between printed pages. */
  private static final int FEW_ROWS = 10;

  private HtmlTable() {}

  static String of(Table table) {
    StringBuilder html =
        new StringBuilder("<div class=\"table")
            .append(table.rows().size() <= FEW_ROWS ? " few" : "")
            .append("\"><table>\n<thead>");
    List<Table.Column> columns = table.columns();
    if (table.hasGroups()) {
      html.append("<tr class=\"groups\">");
      for (int i = 0; i < columns.size(); i += table.span(i)) {
        html.append("<th colspan=\"")
            .append(table.span(i))
            .append("\">")
            .append(Markup.escape(columns.get(i).group()))
            .append("</th>");
      }
      html.append("</tr>\n");
    }
    html.append("<tr>");
    columns.forEach(
        column ->
            html.append(
                Page.element(
                    "th", column.numeric() ? "number" : "", withUnitKept(column.heading()))));
    html.append("</tr></thead>\n<tbody>");
    for (List<String> row : table.rows()) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        html.append(Page.element("td", style(columns.get(i), row.get(i)), row.get(i)));
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String withUnitKept(String heading) {
    return heading.replaceAll(", (\\S+)$", ",\u00a0$1");
  }

  private static String style(Table.Column column, String cell) {
    if (column.numeric()) {
      return cell.equals("0") ? "number zero" : "number";
    }
    return cell.length() <= SHORT ? "short" : "";
  }
}
