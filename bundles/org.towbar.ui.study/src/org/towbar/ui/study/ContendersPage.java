package org.towbar.ui.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Scenarios;

/** The baseline and the options of an options study, and the days on which to compare them. */
final class ContendersPage extends WizardPage {
  private static final List<Parameter> DAYS =
      List.of(Parameter.REPLICATIONS, Parameter.READY_SPREAD, Parameter.PUSHBACK_SPREAD);

  private record Candidate(OpenScenario open, Button chosen, Text cost) {}

  private final Scenarios scenarios;
  private final StudyHistory history;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Parameter, Supplier<String>> fields = new EnumMap<>(Parameter.class);
  private Supplier<Integer> baseline = () -> 0;

  ContendersPage(Scenarios scenarios, StudyHistory history) {
    super("contenders");
    this.scenarios = scenarios;
    this.history = history;
    setTitle(StudyKind.OPTIONS.title());
    setDescription(StudyKind.OPTIONS.question());
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    Form form = new Form(page, this::validate);
    List<OpenScenario> all = scenarios.all();
    OpenScenario active = scenarios.active().orElseThrow();
    OpenScenario first = active.baseline().orElse(active);
    baseline =
        form.choice(
            "Baseline",
            "Each scenario is solved with its own settings.",
            all.stream().map(OpenScenario::title).toList(),
            all.indexOf(first));
    boolean hasCopies = all.stream().anyMatch(open -> open.baseline().equals(Optional.of(first)));
    form.rows(
        "Options",
        list ->
            all.forEach(
                open ->
                    offer(list, open, !hasCopies || open.baseline().equals(Optional.of(first)))));
    DAYS.forEach(
        each ->
            fields.put(
                each,
                form.text(each.label(), each.help(), history.lastText(StudyKind.OPTIONS, each))));
    setControl(page);
    validate();
  }

  private void offer(Composite list, OpenScenario open, boolean ticked) {
    Button chosen = new Button(list, SWT.CHECK);
    chosen.setText(Dialogs.literal(open.title()));
    chosen.setSelection(ticked);
    chosen.addListener(SWT.Selection, event -> validate());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(chosen);
    Text cost = new Text(list, SWT.BORDER);
    cost.setMessage(Parameter.BUILD_COSTS.label());
    cost.setToolTipText(
        "With a cost to build, the study gives the years in which the option repays it.");
    cost.addListener(SWT.Modify, event -> validate());
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(cost);
    candidates.add(new Candidate(open, chosen, cost));
  }

  private void validate() {
    for (Candidate candidate : candidates) {
      boolean other = candidates.indexOf(candidate) != baseline.get();
      for (Control control : List.of(candidate.chosen(), candidate.cost())) {
        control.setVisible(other);
        ((GridData) control.getLayoutData()).exclude = !other;
        control.requestLayout();
      }
    }
    Form.validate(this, () -> request(Map.of()));
  }

  /** What the fields ask for; the exception says which of them is wrong. */
  Request request(Map<Parameter, String> rates) {
    OpenScenario first = candidates.get(baseline.get()).open();
    List<Candidate> chosen =
        candidates.stream()
            .filter(each -> each.open() != first && each.chosen().getSelection())
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          candidates.size() > 1
              ? "Tick an option."
              : "Only one scenario is open. Make an option with File > Copy as Option, or open one.");
    }
    Map<Parameter, String> typed = Form.read(fields);
    typed.putAll(rates);
    if (chosen.stream().anyMatch(each -> !each.cost().getText().isBlank())) {
      typed.put(
          Parameter.BUILD_COSTS,
          chosen.stream()
              .map(each -> each.cost().getText().isBlank() ? "0" : each.cost().getText().strip())
              .collect(Collectors.joining(", ")));
    }
    List<OpenScenario> options = chosen.stream().map(Candidate::open).toList();
    return new Request(
        new Study(
            StudyKind.OPTIONS,
            scenarios.namedForRuns(first),
            options.stream().map(scenarios::namedForRuns).toList(),
            typed),
        Stream.concat(Stream.of(first), options.stream()).map(Run.Source::of).toList());
  }
}
