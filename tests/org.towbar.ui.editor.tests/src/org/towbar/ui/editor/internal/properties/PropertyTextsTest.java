package org.towbar.ui.editor.internal.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyTextsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7.5|7.5", "7,5|7.5", "0,125|0.125", "1,250|1250", "-3|-3"})
  void readsNumbersAsPeopleTypeThem(String text, double number) {
    assertEquals(number, PropertyTexts.requiredNumber(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "NaN", "8d", "1.2.3", ""})
  void refusesWhatIsNoNumber(String text) {
    assertThrows(IllegalArgumentException.class, () -> PropertyTexts.requiredNumber(text));
  }
}
