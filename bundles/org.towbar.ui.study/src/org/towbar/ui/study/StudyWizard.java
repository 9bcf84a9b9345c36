package org.towbar.ui.study;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.towbar.study.StudyKind;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** Asks which question to answer, and then for what that study needs. */
final class StudyWizard extends Wizard {
  private final KindPage kinds;
  private final OptionsPage options;
  private final ContendersPage contenders;
  private final RatesPage rates;
  private final Consumer<Request> start;
  private final boolean asksKind;
  private StudyKind kind;

  StudyWizard(
      Scenarios scenarios,
      StudyHistory history,
      Optional<StudyKind> given,
      Consumer<Request> start) {
    this.start = start;
    OpenScenario active = scenarios.active().orElseThrow();
    asksKind = given.isEmpty();
    kind = given.orElse(history.lastKind());
    kinds = new KindPage(active.scenario(), kind, this::setKind);
    options =
        new OptionsPage(
            active, scenarios.all().stream().filter(other -> other != active).toList(), history);
    rates = new RatesPage(history);
    contenders = new ContendersPage(scenarios, history);
    setWindowTitle(asksKind ? "Study" : "Compare Options");
  }

  private void setKind(StudyKind value) {
    kind = value;
    options.setKind(value);
    getContainer().updateButtons();
  }

  @Override
  public void addPages() {
    if (asksKind) {
      addPage(kinds);
      addPage(options);
    }
    addPage(contenders);
    addPage(rates);
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    if (page == kinds) {
      return kind == StudyKind.OPTIONS ? contenders : options;
    }
    return page == contenders ? rates : null;
  }

  @Override
  public boolean canFinish() {
    return kind == StudyKind.OPTIONS
        ? contenders.isPageComplete() && rates.isPageComplete()
        : options.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    start.accept(kind == StudyKind.OPTIONS ? contenders.request(rates.typed()) : options.request());
    return true;
  }
}
