package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.LayerRole;
import org.towbar.io.Note;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.entities.EntitySink;
import org.towbar.io.layouts.internal.export.ExportFields;
import org.towbar.io.layouts.internal.export.ExportLayers;
import org.towbar.io.layouts.internal.survey.Spelling;
import org.towbar.model.Figures;
import org.towbar.solver.Progress;

/** Counts a drawing's entities by layer, and keeps those of the layers that have a role. */
final class DrawingContents implements EntitySink {
  private static final long MOST_POINTS = 2_000_000;
  private static final int MOST_LAYERS = 20_000;
  private static final int MOST_FIELDS = 100;
  private static final int MOST_VALUES = 2000;
  private static final long SKETCH_POINTS_PER_LAYER = 30_000;
  private static final long SKETCH_POINTS = 600_000;

  private final Input input;
  private final RoleChoice roles;
  private final String layerField;
  private final boolean sketching;
  private final Progress progress;
  private final Map<String, SourceLayer> layers = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final Map<String, Set<String>> valuesByField = new LinkedHashMap<>();
  private final Set<Note> notes = new LinkedHashSet<>();
  private String crs = "";
  private String namedCrs = "";
  private OptionalDouble metresPerUnit = OptionalDouble.empty();
  private long usedPoints;
  private long sketchPoints;

  /**
   * Starts empty.
   *
   * @param layerField the attribute that tells an entity's layer, or empty for the file's own
   *     layers
   * @param sketching whether to keep some of every layer, to show it to the user
   */
  DrawingContents(
      Input input, RoleChoice roles, String layerField, boolean sketching, Progress progress) {
    this.input = input;
    this.roles = roles;
    this.layerField = layerField;
    this.sketching = sketching;
    this.progress = progress;
  }

  private SourceLayer layer(String name) {
    progress.checkCancelled();
    return layers.computeIfAbsent(
        name,
        key -> new SourceLayer(name, hidden.contains(name), roles.of(name, hidden.contains(name))));
  }

  @Override
  public boolean wants(String name) {
    SourceLayer layer = layer(name);
    return layer.isUsed()
        || sketching && layer.points < SKETCH_POINTS_PER_LAYER && sketchPoints < SKETCH_POINTS;
  }

  @Override
  public void pass(String name) {
    layer(name).entities++;
  }

  @Override
  public void add(Entity entity) throws BadInputException {
    String value =
        layerField.isEmpty() ? "" : Spelling.tidy(entity.attributes().getOrDefault(layerField, ""));
    SourceLayer layer = layer(value.isEmpty() ? entity.layer() : value);
    layer.entities++;
    if (entity.form() != EntityForm.TEXT && entity.block() == 0) {
      entity.attributes().forEach(this::noteValue);
    }
    if (wants(layer.name) && !entity.points().isEmpty()) {
      int points = entity.parts().stream().mapToInt(List::size).sum();
      layer.kept.add(new SourceLayer.Kept(entity, crs));
      layer.points += points;
      usedPoints += layer.isUsed() ? points : 0;
      sketchPoints += layer.isUsed() ? 0 : points;
    }
    if (usedPoints > MOST_POINTS) {
      throw input.error(
          0,
          "The layers that have a role hold over "
              + Figures.whole(MOST_POINTS)
              + " points. Leave some out, such as "
              + largest()
              + " (--layer none=NAME)");
    }
    if (layers.size() > MOST_LAYERS) {
      throw input.error(0, "The drawing has more than " + Figures.whole(MOST_LAYERS) + " layers");
    }
  }

  private String largest() {
    return layers.values().stream()
        .filter(SourceLayer::isUsed)
        .max(Comparator.comparingLong(layer -> layer.points))
        .orElseThrow()
        .name;
  }

  private void noteValue(String field, String value) {
    if (valuesByField.size() < MOST_FIELDS || valuesByField.containsKey(field)) {
      Set<String> values = valuesByField.computeIfAbsent(field, key -> new HashSet<>());
      if (values.size() < MOST_VALUES && !value.isBlank()) {
        values.add(value.strip());
      }
    }
  }

  @Override
  public void hide(String name) {
    hidden.add(name);
  }

  @Override
  public void useCrs(String value) {
    crs = value;
    namedCrs = namedCrs.isEmpty() ? value : namedCrs;
  }

  @Override
  public void useUnit(double metres) {
    metresPerUnit = OptionalDouble.of(metres);
  }

  @Override
  public void warn(String code, String message) {
    notes.add(Note.warning(code, message));
  }

  /** Where centre lines have a layer that says so, one called just "taxiway" holds the edges. */
  void preferCentreLines() {
    if (layers().stream()
        .anyMatch(
            layer -> layer.role == LayerRole.TAXIWAY && LayerNames.isCentreLine(layer.name))) {
      layers().stream()
          .filter(
              layer ->
                  layer.hasLines()
                      && LayerNames.isBareTaxiway(layer.name)
                      && roles.givenFor(layer.name).isEmpty())
          .filter(
              layer ->
                  layer.kept.stream()
                      .noneMatch(one -> one.entity().attributes().containsKey(ExportFields.ID)))
          .forEach(layer -> layer.role = LayerRole.NONE);
    }
  }

  /** An attribute that tells taxiways from runways and stands better than the layers do. */
  Optional<String> betterLayerField() {
    boolean routable =
        layers().stream().anyMatch(SourceLayer::isTaxiRoute)
            && layers().stream().anyMatch(layer -> layer.role == LayerRole.RUNWAY);
    if (routable && roles.missingFrom(layers.keySet()).isEmpty()) {
      return Optional.empty();
    }
    Optional<String> best = Optional.empty();
    long most = roles.rolesAmong(layers.keySet());
    List<String> fields = new ArrayList<>(valuesByField.keySet());
    fields.sort(Comparator.comparingInt(field -> valuesByField.get(field).size()));
    for (String field : fields) {
      long filled = roles.rolesAmong(valuesByField.get(field));
      if (filled > most) {
        best = Optional.of(field);
        most = filled;
      }
    }
    return best;
  }

  List<SourceLayer> layers() {
    return layers.values().stream().filter(layer -> layer.entities > 0).toList();
  }

  Set<String> fields() {
    return valuesByField.keySet();
  }

  /** The first coordinate system that the file names, or empty. */
  String crs() {
    return namedCrs;
  }

  OptionalDouble metresPerUnit() {
    return metresPerUnit;
  }

  Set<Note> notes() {
    return notes;
  }

  /** What Towbar says about the whole of a drawing that it exported; otherwise nothing. */
  Map<String, String> exportHeader() {
    return layers().stream()
        .filter(layer -> layer.name.equalsIgnoreCase(ExportLayers.ORIGIN))
        .flatMap(layer -> layer.kept.stream())
        .map(one -> one.entity().attributes())
        .findFirst()
        .orElse(Map.of());
  }
}
