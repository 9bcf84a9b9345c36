package org.towbar.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/** A view, a dialog or the whole window, operated through the words that a user sees on it. */
public class Page {
  private final Composite root;

  public Page(Composite root) {
    this.root = root;
  }

  public Composite root() {
    return root;
  }

  /** Waits for the first visible control of a type that passes a test. */
  public <C extends Control> C find(Class<C> type, Predicate<C> test) {
    return Ui.await("a " + type.getSimpleName(), () -> visible(type).filter(test).findFirst());
  }

  public <C extends Control> C find(Class<C> type) {
    return find(type, control -> true);
  }

  public Grid table() {
    return new Grid(find(Table.class));
  }

  /** The table that has a column with this title. */
  public Grid table(String column) {
    return new Grid(
        find(
            Table.class,
            table ->
                Arrays.stream(table.getColumns()).anyMatch(each -> each.getText().equals(column))));
  }

  /** Clicks the button or tool with this text or tooltip, once it is enabled. */
  public void click(String name) {
    Widget widget = Ui.await("an enabled button " + name, () -> button(name));
    Ui.act(
        () -> {
          if (widget instanceof Button button && (button.getStyle() & SWT.RADIO) != 0) {
            Arrays.stream(button.getParent().getChildren())
                .filter(other -> other instanceof Button && (other.getStyle() & SWT.RADIO) != 0)
                .forEach(other -> ((Button) other).setSelection(other == button));
          } else if (widget instanceof Button button) {
            button.setSelection(!button.getSelection());
          } else if (widget instanceof ToolItem item) {
            item.setSelection(!item.getSelection());
          }
          widget.notifyListeners(SWT.Selection, new Event());
        });
  }

  public boolean canClick(String name) {
    return Ui.get(() -> button(name).isPresent());
  }

  /** Clicks a link by its words. */
  public void follow(String words) {
    Pattern anchor = Pattern.compile("<a href=\"([^\"]*)\">" + Pattern.quote(words) + "</a>");
    Link link = find(Link.class, each -> anchor.matcher(each.getText()).find());
    Ui.act(
        () -> {
          Event event = new Event();
          event.text = anchor.matcher(link.getText()).results().findFirst().orElseThrow().group(1);
          link.notifyListeners(SWT.Selection, event);
        });
  }

  /** The field that follows a label, or whose placeholder that is. */
  public <C extends Control> C field(String label, Class<C> type) {
    return Ui.await(
        "a field " + label,
        () -> visible(type).filter(field -> isCalled(field, label)).findFirst());
  }

  /** Replaces a field's text and presses Enter. */
  public void type(String label, String text) {
    Gestures.enter(field(label, Text.class), text);
  }

  /** Picks an item of a drop-down list. */
  public void choose(String label, String item) {
    Combo combo = find(Combo.class, each -> isCalled(each, label) && each.indexOf(item) >= 0);
    Ui.act(
        () -> {
          combo.select(combo.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** All that its labels, links and fields say, a line for each. */
  public String text() {
    return Ui.get(
        () ->
            visible(Control.class)
                .map(Page::textOf)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n")));
  }

  public void awaitText(String words) {
    try {
      Ui.until("the words " + words, () -> text().contains(words));
    } catch (AssertionError e) {
      throw new AssertionError("No \"" + words + "\" in:\n" + text(), e);
    }
  }

  public void awaitClosed() {
    Ui.until("the page to close", root::isDisposed);
  }

  private Optional<Widget> button(String name) {
    Stream<Widget> buttons =
        visible(Button.class)
            .filter(
                button ->
                    button.isEnabled() && named(name, button.getText(), button.getToolTipText()))
            .map(Widget.class::cast);
    Stream<Widget> tools =
        visible(ToolBar.class)
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> item.isEnabled() && named(name, item.getText(), item.getToolTipText()))
            .map(Widget.class::cast);
    return Stream.concat(buttons, tools).findFirst();
  }

  private static boolean named(String name, String... texts) {
    return Arrays.stream(texts)
        .filter(Objects::nonNull)
        .map(Ui::plain)
        .anyMatch(Ui.plain(name)::equals);
  }

  private static boolean isCalled(Control field, String label) {
    List<Control> siblings = List.of(field.getParent().getChildren());
    int index = siblings.indexOf(field);
    return field instanceof Text text && named(label, text.getMessage())
        || index > 0
            && siblings.get(index - 1) instanceof Label before
            && named(label, before.getText());
  }

  private static String textOf(Control control) {
    if (control instanceof Label label) {
      return label.getText().replaceAll("&(.)", "$1");
    } else if (control instanceof Link link) {
      return link.getText().replaceAll("</?a[^>]*>", "");
    } else if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof CLabel label) {
      return Objects.toString(label.getText(), "");
    }
    return control instanceof StyledText text ? text.getText() : "";
  }

  private <C> Stream<C> visible(Class<C> type) {
    return descend(root).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Control> descend(Control control) {
    Stream<Control> below =
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).filter(Control::getVisible).flatMap(Page::descend)
            : Stream.empty();
    return Stream.concat(Stream.of(control), below);
  }
}
