package org.towbar.io.layouts.internal.drawings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.io.BadInputException;
import org.towbar.io.DrawingLayer;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.io.LayerRole;
import org.towbar.io.Note;
import org.towbar.io.layouts.internal.cleanup.Cleanup;
import org.towbar.io.layouts.internal.entities.Entity;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.io.layouts.internal.export.ExportFields;
import org.towbar.io.layouts.internal.survey.Spelling;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Scenario;
import org.towbar.model.SourceDrawing;
import org.towbar.solver.Progress;

/** One reading of a drawing, in any format. */
public final class DrawingImport {
  private static final int LISTED = 30;
  private static final int MOST_BACKDROP_POINTS = 200_000;

  private final DrawingFormat format;
  private final Input input;
  private final ImportOptions options;
  private final Progress progress;
  private final RoleChoice roles;
  private String layerField;

  DrawingImport(DrawingFormat format, Input input, ImportOptions options, Progress progress) {
    this.format = format;
    this.input = input;
    this.options = options;
    this.progress = progress;
    roles = new RoleChoice(options.layerRoles());
    layerField = options.get("layer-field").orElse("");
  }

  public static DrawingImport ofGeoJson(Input input, ImportOptions options, Progress progress) {
    return new DrawingImport(DrawingFormat.GEOJSON, input, options, progress);
  }

  private DrawingContents contents(boolean sketching) throws IOException {
    DrawingContents contents = new DrawingContents(input, roles, layerField, sketching, progress);
    format.read(input, contents);
    if (layerField.isEmpty() && format != DrawingFormat.DXF) {
      layerField = contents.betterLayerField().orElse("");
      if (!layerField.isEmpty()) {
        return contents(sketching);
      }
    }
    if (!layerField.isEmpty() && !contents.fields().contains(layerField)) {
      throw input.error(
          0, "There is no attribute " + layerField + ". The file has " + list(contents.fields()));
    }
    contents.preferCentreLines();
    return contents;
  }

  public List<DrawingLayer> layers() throws IOException {
    DrawingContents contents = contents(true);
    Georeference place = new Georeference(contents, input, options);
    List<DrawingLayer> layers = new ArrayList<>();
    for (SourceLayer layer : contents.layers()) {
      progress.checkCancelled();
      List<Polyline> sketch =
          features(layer, place, Optional.empty()).stream().map(DrawnFeature::line).toList();
      layers.add(new DrawingLayer(layer.name, layer.role, layer.entities, layer.hidden, sketch));
    }
    return layers;
  }

  public Imported read() throws IOException {
    DrawingContents contents = contents(false);
    requireRoles(contents);
    Georeference place = new Georeference(contents, input, options);
    Survey survey = new Survey(place.origin());
    survey.readSharedLines(options, input);
    List<DrawnFeature> features = usedFeatures(contents, place, survey);
    survey.notes().addAll(contents.notes());
    SourceDrawing source = place.source(takeBackdrop(features, survey));
    ExportedNetwork exported = new ExportedNetwork(features);
    features.removeIf(feature -> feature.role() == LayerRole.NONE);
    BlockSymbols.resolve(features);

    List<DrawnFeature> spareText = LooseText.apply(features);
    LeadInPieces.join(features);
    DrawingSurvey surveyor = new DrawingSurvey(features, survey);
    surveyor.addAreas();
    Map<String, String> header = contents.exportHeader();
    String name = header.getOrDefault(ExportFields.NAME, format.name(input));
    String credit = header.getOrDefault(ExportFields.CREDIT, "");
    Imported imported;
    Layout layout;
    if (exported.isWhole()) {
      layout = new Layout(exported.nodes(), exported.edges(), survey.areas(), place.origin(), null);
      imported =
          new Imported(
              Scenario.of(name, layout, List.of()).withCredit(credit), survey.notes(), Map.of());
    } else {
      surveyor.addRoutes(spareText);
      review(contents, survey, exported);
      imported = Cleanup.run(survey, input, name, credit, progress);
      layout = exported.restoreNodes(imported.scenario().layout());
    }
    layout = layout.withSource(source).withCode(header.getOrDefault(ExportFields.AIRPORT, ""));
    return new Imported(
        imported.scenario().withLayout(layout), imported.notes(), imported.skipped());
  }

  private void requireRoles(DrawingContents contents) throws BadInputException {
    List<String> names = contents.layers().stream().map(layer -> layer.name).toList();
    if (names.isEmpty()) {
      throw input.error(0, "There is no taxi network: the drawing is empty");
    }
    List<String> missing = roles.missingFrom(names);
    if (!missing.isEmpty()) {
      throw input.error(
          0,
          "There is nothing on a layer called "
              + missing.get(0)
              + ". The layers are "
              + list(names));
    }
    if (contents.layers().stream().noneMatch(layer -> layer.isTaxiRoute() && layer.hasLines())) {
      throw input.error(
          0,
          "There is no taxi network: no layer is known to hold the taxiways' centre lines. Give one that role (--layer taxiway=NAME). The layers are "
              + list(names));
    }
  }

  private List<DrawnFeature> usedFeatures(
      DrawingContents contents, Georeference place, Survey survey) throws BadInputException {
    Optional<String> given = options.get(ImportOptions.NAME_FIELD);
    Set<String> fields = new LinkedHashSet<>();
    List<DrawnFeature> features = new ArrayList<>();
    for (SourceLayer layer : contents.layers()) {
      progress.checkCancelled();
      if (layer.isUsed()) {
        layer.kept.stream()
            .filter(one -> one.entity().form() != EntityForm.TEXT)
            .forEach(one -> fields.addAll(one.entity().attributes().keySet()));
        List<DrawnFeature> placed = features(layer, place, NameField.of(layer, given, layerField));
        features.addAll(placed);
        survey.skip("entities at an impossible position", layer.kept.size() - placed.size());
      } else {
        survey.skip(
            layer.hidden
                ? "entities on frozen or hidden layers"
                : "entities on layers without a role",
            layer.entities);
      }
    }
    if (given.isPresent() && fields.stream().noneMatch(given.get()::equalsIgnoreCase)) {
      throw input.error(
          0,
          "There is no attribute "
              + given.get()
              + " to take names from. The layers in use have "
              + list(fields));
    }
    return features;
  }

  private static List<DrawnFeature> features(
      SourceLayer layer, Georeference place, Optional<String> nameField) {
    List<DrawnFeature> features = new ArrayList<>();
    for (SourceLayer.Kept one : layer.kept) {
      Entity entity = one.entity();
      List<List<Point>> parts =
          entity.parts().stream().flatMap(part -> place.place(part, one.crs()).stream()).toList();
      String field = entity.form() == EntityForm.TEXT ? Entity.TEXT : nameField.orElse("");
      if (parts.size() == entity.parts().size()) {
        features.add(
            new DrawnFeature(
                layer, entity, parts, Spelling.tidy(entity.attributes().getOrDefault(field, ""))));
      }
    }
    return features;
  }

  private static List<Polyline> takeBackdrop(List<DrawnFeature> features, Survey survey) {
    List<Polyline> lines = new ArrayList<>();
    int points = 0;
    for (DrawnFeature feature : features) {
      if (feature.role() == LayerRole.BACKDROP && feature.points.size() > 1) {
        points += feature.points.size();
        if (points <= MOST_BACKDROP_POINTS) {
          lines.add(feature.line());
        }
      }
    }
    if (points > MOST_BACKDROP_POINTS) {
      survey.warn(
          "backdrop-cut",
          "The backdrop's layers have %s points, of which only the first %s are kept"
              .formatted(Figures.whole(points), Figures.whole(MOST_BACKDROP_POINTS)));
    }
    features.removeIf(feature -> feature.role() == LayerRole.BACKDROP);
    return lines;
  }

  /** Says which roles were guessed, and what the drawing seems to lack. */
  private void review(DrawingContents contents, Survey survey, ExportedNetwork exported)
      throws BadInputException {
    if (survey.taxiways().isEmpty()) {
      throw input.error(
          0,
          "There is no taxi network: the taxiways' layers hold only outlines, and Towbar needs centre lines");
    }
    for (LayerRole role : LayerRole.values()) {
      List<String> guessed =
          contents.layers().stream()
              .filter(layer -> layer.role == role && roles.givenFor(layer.name).isEmpty())
              .map(layer -> layer.name)
              .toList();
      if (role != LayerRole.NONE && !guessed.isEmpty()) {
        survey
            .notes()
            .add(
                Note.repair(
                    "role-guessed", "Gave the role " + Keywords.of(role) + " to " + list(guessed)));
      }
    }
    if (survey.runways().isEmpty()) {
      survey.warn(
          "no-runways", "No runway was found. Give its layer that role (--layer runway=NAME)");
    }
    if (survey.standLines().isEmpty() && survey.standPoints().isEmpty()) {
      survey.warn(
          "no-stands", "No stand was found. Give their layer that role (--layer stand=NAME)");
    } else if (survey.standLines().stream().allMatch(line -> line.name().isEmpty())
        && survey.standPoints().stream().allMatch(point -> point.name().isEmpty())) {
      survey.warn(
          "no-names",
          "No stand has a name. Give the attribute that holds them (--name-field), or the layer with their text (--layer names=NAME)");
    }
    if (exported.edgesWithSettings() > 0) {
      survey.warn(
          "settings-dropped",
          "The drawing was edited after its export, so the closures, speeds and stated lengths of "
              + Figures.count(exported.edgesWithSettings(), "edge")
              + " are not kept");
    }
  }

  private static String list(Collection<String> names) {
    String first = names.stream().limit(LISTED).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? "none"
        : first + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }
}
