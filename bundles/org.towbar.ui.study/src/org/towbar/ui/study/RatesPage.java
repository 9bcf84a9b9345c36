package org.towbar.ui.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.study.Parameter;
import org.towbar.study.StudyKind;

/** The prices of an options study. */
final class RatesPage extends WizardPage {
  private static final List<Parameter> RATES =
      List.of(
          Parameter.TIME_COST,
          Parameter.FUEL_PRICE,
          Parameter.CO2_PRICE,
          Parameter.CURRENCY,
          Parameter.DAYS_A_YEAR);

  private final StudyHistory history;
  private final Map<Parameter, Supplier<String>> fields = new EnumMap<>(Parameter.class);

  RatesPage(StudyHistory history) {
    super("rates");
    this.history = history;
    setTitle("Rates");
    setDescription(
        "They turn time and fuel into a yearly cost. The defaults are round figures: put in your own.");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    Form form = new Form(page, this::validate);
    RATES.forEach(
        rate ->
            fields.put(
                rate,
                form.text(rate.label(), rate.help(), history.lastText(StudyKind.OPTIONS, rate))));
    setControl(page);
  }

  private void validate() {
    Form.validate(this, () -> typed().forEach(Parameter::check));
  }

  Map<Parameter, String> typed() {
    return Form.read(fields);
  }
}
