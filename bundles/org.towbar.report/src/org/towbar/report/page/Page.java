package org.towbar.report.page;

import static org.towbar.drawing.Markup.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towbar.analysis.table.Table;
import org.towbar.drawing.SvgSurface;
import org.towbar.drawing.chart.Chart;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.Settings;

/**
 * A self-contained HTML page that prints well. Add to it from the top down; all text is escaped.
 */
public final class Page {
  /** The width that a picture should have, in pixels. */
  public static final int FIGURE_WIDTH = 860;

  /** A headline figure, such as "6,455 s" for "total delay". */
  public record Headline(String value, String label) {}

  private final String kind;
  private final String title;
  private final String credit;
  private final String header;
  private final List<String> chapters = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  /**
   * Starts a page.
   *
   * @param kind what sort of report it is, shown above the title
   * @param credit where the data came from; may be empty
   */
  public Page(String kind, String title, String subtitle, String credit) {
    this.kind = kind;
    this.title = title;
    this.credit = credit;
    header =
        "<header>"
            + element("p", "kind", kind)
            + element("h1", "", title)
            + element("p", "", subtitle)
            + "</header>\n";
  }

  /** Starts a numbered chapter, which is listed under the title. */
  public Page chapter(String text) {
    chapters.add(chapters.size() + 1 + ". " + text);
    return add(
        "<h2 class=\"chapter\" id=\"chapter-"
            + chapters.size()
            + "\">"
            + escape(chapters.get(chapters.size() - 1))
            + "</h2>\n");
  }

  /** A sentence that stands out: the answer to the reader's question. */
  public Page lead(String text) {
    return add(element("p", "lead", text));
  }

  public Page heading(String text) {
    return add(element(chapters.isEmpty() ? "h2" : "h3", "", text));
  }

  public Page subheading(String text) {
    return add(element(chapters.isEmpty() ? "h3" : "h4", "", text));
  }

  public Page paragraph(String text) {
    return add(element("p", "", text));
  }

  /** Small print, which adds nothing if it is empty. */
  public Page note(String text) {
    return text.isEmpty() ? this : add(element("p", "note", text));
  }

  public Page bullets(List<String> items) {
    return items.isEmpty()
        ? this
        : add(
            items.stream()
                .map(item -> element("li", "", item))
                .collect(Collectors.joining("", "<ul>", "</ul>\n")));
  }

  public Page headlines(List<Headline> headlines) {
    return add(
        headlines.stream()
            .map(
                headline ->
                    "<div>"
                        + element("b", "", headline.value())
                        + element("span", "", headline.label())
                        + "</div>")
            .collect(Collectors.joining("", "<div class=\"headlines\">", "</div>\n")));
  }

  public Page figure(Chart chart, String caption) {
    return figure(chart.toSvg(FIGURE_WIDTH), caption);
  }

  public Page figure(SvgSurface picture, String caption) {
    return add(
        "<figure>" + picture.document() + element("figcaption", "", caption) + "</figure>\n");
  }

  /** A table, or the word "None." if it has no rows. */
  public Page table(Table table) {
    return table.rows().isEmpty() ? paragraph("None.") : add(HtmlTable.of(table));
  }

  /** Lists settings with their values, marking those that are not at their default. */
  public Page settings(Settings settings, List<Setting<?>> shown) {
    body.append("<div class=\"settings\">");
    shown.stream()
        .collect(Collectors.groupingBy(Setting::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, members) -> {
              body.append("<section>").append(element("h4", "", group)).append("<dl>");
              for (Setting<?> setting : members) {
                body.append(element("dt", "", setting.label()));
                body.append(
                    element(
                        "dd",
                        settings.isDefault(setting) ? "" : "changed",
                        shown(settings, setting)));
              }
              body.append("</dl></section>\n");
            });
    return add("</div>\n")
        .note(
            shown.stream().allMatch(settings::isDefault)
                ? ""
                : "Values in bold differ from the defaults.");
  }

  /** For a rule, whether it holds: "auto" would tell the reader nothing. */
  private static String shown(Settings settings, Setting<?> setting) {
    return Arrays.stream(Rule.values())
        .filter(rule -> rule.setting() == setting)
        .map(rule -> settings.follows(rule) ? "on" : "off")
        .findFirst()
        .orElse(settings.text(setting));
  }

  /** Writes the page in UTF-8, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    String style = Resources.text(Page.class, "page.css");
    String html =
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + element("title", "", title + ": " + kind)
            + "<style>\n"
            + style
            + "</style>\n</head>\n<body>\n<main>\n"
            + header
            + contents()
            + body
            + "<footer>"
            + (credit.isEmpty() ? "" : element("p", "", "Data: " + credit))
            + element(
                "p",
                "",
                "Made with Towbar. These figures come from a model, for planning; they are not for live control.")
            + "</footer>\n</main>\n</body>\n</html>\n";
    out.write(html.getBytes(StandardCharsets.UTF_8));
  }

  private String contents() {
    return chapters.isEmpty()
        ? ""
        : IntStream.range(0, chapters.size())
            .mapToObj(
                i -> "<a href=\"#chapter-" + (i + 1) + "\">" + escape(chapters.get(i)) + "</a>")
            .collect(Collectors.joining(" ", "<nav>", "</nav>\n"));
  }

  private Page add(String markup) {
    body.append(markup);
    return this;
  }

  static String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">\n";
  }
}
