package org.towbar.ui.scenario.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;

class SettingsPageTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @BeforeEach
  void open() {
    workbench.open(Airports.pier());
  }

  private Page group(String name) {
    Page page = workbench.view("Settings");
    page.table().select(page.table().rowOf("Group", name));
    return page;
  }

  private Settings settings() {
    return workbench.scenario().settings();
  }

  @Test
  void everySettingHasAFieldThatShowsItsValue() {
    Settings.all().stream()
        .collect(Collectors.groupingBy(Setting::group))
        .forEach(
            (name, members) -> {
              Page page = group(name);
              for (Setting<?> setting : members) {
                Control field = page.field(setting.label(), Control.class);
                assertEquals(
                    Settings.DEFAULTS.text(setting),
                    Ui.get(
                        () ->
                            field instanceof Combo combo
                                ? combo.getText()
                                : ((Text) field).getText()));
              }
            });
  }

  @Test
  void changesAreUndoableAndReachTheSolver() {
    group("Routing").type(Settings.SPEED.label(), "6.5");
    group("Operating rules").choose("Rules", "operational");
    Settings followed = workbench.solve().plan().settings();
    assertEquals(6.5, followed.get(Settings.SPEED));
    assertTrue(followed.follows(Rule.WAKE_SEPARATION));

    Combo rules = group("Operating rules").field("Rules", Combo.class);
    workbench.menu("Edit", "Undo");
    assertEquals("paper", Ui.get(rules::getText));
    group("Routing").click("Defaults");
    assertEquals(Settings.DEFAULTS, settings());
  }

  @Test
  void aBadValueIsRefusedWithTheReason() {
    Page page = group("Routing");
    page.type(Settings.SPEED.label(), "fast");
    page.awaitText("\"fast\" is not a number");
    assertEquals(Settings.DEFAULTS, settings());
  }
}
