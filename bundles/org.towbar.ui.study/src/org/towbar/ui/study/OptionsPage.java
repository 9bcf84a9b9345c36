package org.towbar.ui.study;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.Settings;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;

/**
 * The wizard's second page. It has a form for each kind of study but the options study, and shows
 * the chosen one.
 */
final class OptionsPage extends WizardPage {
  private final OpenScenario open;
  private final Scenario scenario;
  private final List<OpenScenario> others;
  private final StudyHistory history;
  private final StackLayout stack = new StackLayout();
  private final Map<StudyKind, Fields> forms = new EnumMap<>(StudyKind.class);
  private StudyKind kind;

  private record Fields(
      Composite composite,
      Map<Parameter, Supplier<String>> options,
      Map<Setting<?>, Supplier<String>> settings,
      Supplier<Integer> alternative) {}

  OptionsPage(OpenScenario open, List<OpenScenario> others, StudyHistory history) {
    super("options");
    this.open = open;
    scenario = open.scenario();
    this.others = others;
    this.history = history;
    kind = StudyKind.UNCERTAINTY;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setLayout(stack);
    for (StudyKind each : StudyKind.values()) {
      if (each != StudyKind.OPTIONS) {
        forms.put(each, fields(new Composite(page, SWT.NONE), each));
      }
    }
    setControl(page);
    setKind(history.lastKind());
  }

  private Fields fields(Composite composite, StudyKind of) {
    Form form = new Form(composite, this::validate);
    Map<Parameter, Supplier<String>> options = new EnumMap<>(Parameter.class);
    for (Parameter option : of.parameters()) {
      String value = history.lastText(of, option);
      options.put(
          option,
          option.choices().isEmpty()
              ? form.text(option.label(), option.help(), value)
              : form.keyword(option.label(), option.help(), option.choices(), value));
    }
    Supplier<Integer> alternative = of.takesAlternative() ? alternativeField(form) : () -> 0;
    Map<Setting<?>, Supplier<String>> settings = new HashMap<>();
    if (of.usesScenarioVariant()) {
      List<String> methods = InstalledSolvers.working().stream().map(Solver::id).toList();
      settings.put(Settings.METHOD, field(form, Settings.METHOD, methods));
    }
    if (!of.makesTraffic()) {
      settings.put(Settings.RULES, field(form, Settings.RULES, Settings.RULES.choices()));
    }
    if (of.isRandom()) {
      settings.put(Settings.SEED, field(form, Settings.SEED, List.of()));
    }
    return new Fields(composite, options, settings, alternative);
  }

  private Supplier<Integer> alternativeField(Form form) {
    return form.choice(
        "Compare with",
        "Another open scenario, which gets the same random draws.",
        Stream.concat(Stream.of("nothing"), others.stream().map(OpenScenario::title)).toList(),
        0);
  }

  private Supplier<String> field(Form form, Setting<?> setting, List<String> choices) {
    String value = scenario.settings().text(setting);
    return choices.isEmpty()
        ? form.text(setting.label(), setting.help(), value)
        : form.keyword(setting.label(), setting.help(), choices, value);
  }

  void setKind(StudyKind value) {
    kind = value == StudyKind.OPTIONS ? kind : value;
    setTitle(kind.title());
    setDescription(kind.question());
    Composite shown = shown().composite();
    stack.topControl = shown;
    shown.getParent().layout();
    validate();
  }

  private Fields shown() {
    return Objects.requireNonNull(forms.get(kind));
  }

  private void validate() {
    Form.validate(this, this::request);
  }

  /** What the fields ask for; the exception says which of them is wrong. */
  Request request() {
    Fields fields = shown();
    Map<Parameter, String> options = Form.read(fields.options());
    int other = fields.alternative().get() - 1;
    List<OpenScenario> against = other < 0 ? List.of() : List.of(others.get(other));
    return new Request(
        new Study(
            kind,
            overridden(scenario),
            against.stream().map(each -> overridden(each.scenario())).toList(),
            options),
        Stream.concat(Stream.of(open), against.stream()).map(Run.Source::of).toList());
  }

  /** Only what the planner changed here applies, so that two scenarios may differ in settings. */
  private Scenario overridden(Scenario original) {
    Settings settings = original.settings();
    for (Map.Entry<Setting<?>, Supplier<String>> field : shown().settings().entrySet()) {
      String typed = field.getValue().get();
      if (!typed.equals(scenario.settings().text(field.getKey()))) {
        settings = settings.withText(field.getKey(), typed);
      }
    }
    return original.withSettings(settings);
  }
}
