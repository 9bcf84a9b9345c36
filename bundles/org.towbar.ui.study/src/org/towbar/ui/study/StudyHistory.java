package org.towbar.ui.study;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.ui.workspace.Signal;

/** The studies of this session, and the wizard's last choices. For the UI thread only. */
@Creatable
@Singleton
public final class StudyHistory {
  private final List<FinishedStudy> newestFirst = new ArrayList<>();
  private final Map<StudyKind, Map<Parameter, String>> typed = new EnumMap<>(StudyKind.class);
  private final Signal changed = new Signal();
  private StudyKind kind = StudyKind.UNCERTAINTY;

  List<FinishedStudy> newestFirst() {
    return List.copyOf(newestFirst);
  }

  void add(FinishedStudy study) {
    newestFirst.removeIf(
        other -> other.keptIn().isPresent() && other.keptIn().equals(study.keptIn()));
    newestFirst.add(0, study);
    newestFirst.sort(Comparator.comparing(FinishedStudy::finished).reversed());
    changed.fire();
  }

  Signal changed() {
    return changed;
  }

  void remember(Study study) {
    kind = study.kind();
    typed.put(kind, study.options());
  }

  StudyKind lastKind() {
    return kind;
  }

  String lastText(StudyKind of, Parameter parameter) {
    return typed.getOrDefault(of, Map.of()).getOrDefault(parameter, of.defaultText(parameter));
  }
}
