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

/** The wizard's second page. It has a form for each kind of study, and shows the chosen one. */
final class OptionsPage extends WizardPage {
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

  OptionsPage(Scenario scenario, List<OpenScenario> others, StudyHistory history) {
    super("options");
    this.scenario = scenario;
    this.others = others;
    this.history = history;
    kind = history.lastKind();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setLayout(stack);
    for (StudyKind each : StudyKind.values()) {
      forms.put(each, fields(new Composite(page, SWT.NONE), each));
    }
    setControl(page);
    setKind(kind);
  }

  private Fields fields(Composite composite, StudyKind of) {
    Form form = new Form(composite, this::validate);
    Map<Parameter, Supplier<String>> options = new EnumMap<>(Parameter.class);
    for (Parameter option : of.parameters()) {
      String value = history.lastText(option);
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
    kind = value;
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
    try {
      study();
      setErrorMessage(null);
    } catch (IllegalArgumentException e) {
      setErrorMessage(e.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }

  /** What the fields ask for; the exception says which of them is wrong. */
  Study study() {
    Fields fields = shown();
    Map<Parameter, String> options = new EnumMap<>(Parameter.class);
    fields.options().forEach((option, field) -> options.put(option, field.get()));
    int other = fields.alternative().get() - 1;
    List<Scenario> alternative =
        other < 0 ? List.of() : List.of(overridden(others.get(other).scenario()));
    return new Study(kind, overridden(scenario), alternative, options);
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
