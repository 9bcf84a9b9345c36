package org.towbar.ui.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** Walks the real menu bar, opening each menu as a user would. */
final class Menus {
  private Menus() {}

  static void pick(Shell shell, String... path) {
    MenuItem item =
        Ui.await(
            "an enabled menu item " + List.of(path), () -> find(shell.getMenuBar(), List.of(path)));
    Ui.act(
        () -> {
          if ((item.getStyle() & SWT.CHECK) != 0) {
            item.setSelection(!item.getSelection());
          }
          for (Menu menu = item.getParent();
              menu != shell.getMenuBar();
              menu = menu.getParentMenu()) {
            menu.notifyListeners(SWT.Hide, new Event());
          }
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static Optional<MenuItem> find(Menu menu, List<String> path) {
    String wanted = Ui.plain(path.get(0));
    Optional<MenuItem> item =
        Arrays.stream(menu.getItems())
            .filter(each -> Ui.plain(each.getText()).startsWith(wanted))
            .min(Comparator.comparingInt(each -> Ui.plain(each.getText()).length()))
            .filter(MenuItem::getEnabled);
    if (item.isEmpty() || path.size() == 1) {
      return item;
    }
    item.get().getMenu().notifyListeners(SWT.Show, new Event());
    return find(item.get().getMenu(), path.subList(1, path.size()));
  }
}
