package org.towbar.ui.internal.guide;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.towbar.plugins.Folders;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** A window beside the workbench, with the manual's pages on the left and one open on the right. */
public final class GuideWindow {
  private static final String TITLE = "Towbar Guide";
  private static final String CONTENTS = "## The manual";

  private final DataTable<Page> contents;
  private final ScrolledComposite scroller;
  private final List<Page> pages;

  private record Page(Path file, String title, String markdown) {
    static Page read(Path file) throws IOException {
      String markdown = Files.readString(file);
      String title = markdown.lines().findFirst().orElse("").replaceAll("^#+ *|`", "");
      return new Page(file.toAbsolutePath().normalize(), title, markdown);
    }

    /** Pages are in the order of the README's table of contents, and any others come last. */
    int rank(String readme) {
      int index = readme.indexOf("(docs/" + file.getFileName() + ")", readme.indexOf(CONTENTS));
      return index < 0 ? Integer.MAX_VALUE : index;
    }
  }

  private GuideWindow(Shell shell, List<Page> pages) {
    this.pages = pages;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
    contents = new DataTable<>(shell, List.of(Column.text("Contents", 230, Page::title)));
    GridDataFactory.fillDefaults().hint(230, 100).applyTo(contents.table());
    scroller = Theme.fill(new ScrolledComposite(shell, SWT.V_SCROLL), Theme.Tone.BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(SWT.Resize, event -> fit(scroller.getContent()));
    contents.setRows(pages);
    contents.onSelect(picked -> picked.stream().findFirst().ifPresent(this::open));
    Theme.changed().listen(shell, () -> contents.selection().forEach(this::open));
    shell.layout();
    open(pages.get(0));
  }

  /** Opens the window, or raises it. */
  public static void show() {
    Display display = Display.getCurrent();
    for (Shell shell : display.getShells()) {
      if (TITLE.equals(shell.getText())) {
        shell.setActive();
        return;
      }
    }
    List<Page> pages;
    try {
      pages = readPages();
    } catch (IOException e) {
      Dialogs.error("Cannot open the guide", e);
      return;
    }
    Shell shell = new Shell(Dialogs.shell(), SWT.SHELL_TRIM);
    shell.setText(TITLE);
    shell.setImages(Window.getDefaultImages());
    Rectangle window = shell.getParent().getBounds();
    int width = Math.min(1080, window.width - 40);
    shell.setBounds(
        window.x + window.width - width - 20, window.y + 40, width, window.height - 100);
    new GuideWindow(shell, pages);
    shell.open();
  }

  private static List<Page> readPages() throws IOException {
    Path folder = Folders.docs().orElseThrow(() -> new IOException("The manual is not installed."));
    List<Page> pages = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.md")) {
      for (Path file : files) {
        pages.add(Page.read(file));
      }
    }
    if (pages.isEmpty()) {
      throw new IOException("There are no pages in " + folder);
    }
    Path readmeFile = folder.resolveSibling("README.md");
    String readme = Files.exists(readmeFile) ? Files.readString(readmeFile) : "";
    pages.sort(
        Comparator.comparingInt((Page page) -> page.rank(readme)).thenComparing(Page::title));
    return pages;
  }

  private void open(Page page) {
    open(page, "");
  }

  private void open(Page page, String anchor) {
    contents.select(page::equals);
    Control old = scroller.getContent();
    var content =
        new MarkdownPage(scroller, page.file(), page.markdown(), target -> follow(page, target));
    // Sized first: the scroller would lay it out with no width, and wrap it letter by letter.
    fit(content);
    scroller.setContent(content);
    content.layout();
    scroller.setOrigin(0, content.topOf(anchor));
    if (old != null) {
      old.dispose();
    }
  }

  private void follow(Page from, String target) {
    if (target.startsWith("https://") || target.startsWith("http://")) {
      Program.launch(target);
      return;
    }
    String name = target.replaceFirst("#.*", "");
    String anchor = target.replaceFirst("^[^#]*#?", "");
    Path file = name.isEmpty() ? from.file() : from.file().resolveSibling(name).normalize();
    pages.stream()
        .filter(page -> page.file().equals(file))
        .findFirst()
        .ifPresent(page -> open(page, anchor));
  }

  private void fit(@Nullable Control content) {
    if (content != null && scroller.getClientArea().width > 0) {
      int width = scroller.getClientArea().width;
      content.setSize(width, content.computeSize(width, SWT.DEFAULT).y);
    }
  }
}
