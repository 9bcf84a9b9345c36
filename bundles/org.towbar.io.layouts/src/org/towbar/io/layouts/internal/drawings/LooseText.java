package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.EntityForm;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.SpatialIndex;

/**
 * Gives each piece of loose text, as its name, to the stand, taxiway or runway that it lies beside.
 */
final class LooseText {
  private static final Pattern TITLE =
      Pattern.compile("(?i)^(taxiway|taxilane|twy|runway|rwy|stand)(?!\\p{L})\\W*(?=\\w)");
  private static final Pattern RUNWAY =
      Pattern.compile("(?i)\\d\\d? ?[LCR]?( ?[-/] ?\\d\\d? ?[LCR]?)?");
  private static final Pattern BOTH_ENDS = Pattern.compile("(\\d\\d?)\\D*\\|(\\d\\d?)\\D*");
  private static final Pattern DESIGNATOR = Pattern.compile("[\\p{L}\\d][\\p{L}\\d /;.-]{0,13}");
  private static final double BESIDE_METRES = 50;
  private static final double BESIDE_RUNWAY_METRES = 150;
  private static final double SAME_STAND_METRES = 120;

  /** Where lines meet, text may belong to one that is this much farther away than the nearest. */
  private static final double DOUBT_METRES = 1;

  /** Stands overlap and each has one name, so there is more doubt, and more to settle it by. */
  private static final double STAND_DOUBT_METRES = 8;

  private record Match(DrawnFeature text, DrawnFeature feature, double metres, double cost) {}

  private final SpatialIndex<DrawnFeature> index = new SpatialIndex<>();
  private final Set<SourceLayer> withShapes = new HashSet<>();

  private LooseText() {}

  /** The name without a word such as "TWY" before it. */
  static String bare(String name) {
    return TITLE.matcher(name).replaceFirst("");
  }

  /**
   * Names the features, and takes the text out of the list. Returns the text that named nothing.
   */
  static List<DrawnFeature> apply(List<DrawnFeature> features) {
    List<DrawnFeature> texts =
        features.stream().filter(LooseText::isText).filter(text -> !text.name.isEmpty()).toList();
    features.removeIf(LooseText::isText);
    LooseText names = new LooseText();
    for (DrawnFeature feature : features) {
      names.index.add(feature, feature.points);
      names.withShapes.add(feature.layer);
    }
    List<Match> matches = new ArrayList<>();
    texts.forEach(text -> matches.addAll(names.matches(text)));
    // A layer of general text also has spot levels and the like, so any other source of names wins.
    Set<LayerRole> named = EnumSet.noneOf(LayerRole.class);
    features.stream()
        .filter(feature -> !feature.name.isEmpty())
        .forEach(feature -> named.add(feature.role()));
    matches.stream()
        .filter(match -> !isGeneral(match.text()))
        .forEach(match -> named.add(match.feature().role()));
    matches.removeIf(match -> isGeneral(match.text()) && named.contains(match.feature().role()));
    matches.sort(Comparator.comparingDouble(Match::cost));
    Set<DrawnFeature> unused = new LinkedHashSet<>(texts);
    for (Match match : matches) {
      DrawnFeature feature = match.feature();
      boolean free =
          feature.name.isEmpty()
              || feature.role() == LayerRole.RUNWAY
                  && areOpposite(feature.name, bare(match.text().name));
      if (free && unused.remove(match.text())) {
        feature.name =
            isArea(feature.role())
                ? match.text().name
                : (feature.name + " " + bare(match.text().name)).strip();
      }
    }
    return List.copyOf(unused);
  }

  /** Whether the texts are a runway's two ends, such as 09L and 27R. */
  private static boolean areOpposite(String end, String other) {
    Matcher ends = BOTH_ENDS.matcher(end + "|" + other);
    return ends.matches()
        && Math.abs(Integer.parseInt(ends.group(1)) - Integer.parseInt(ends.group(2))) == 18;
  }

  private static boolean isGeneral(DrawnFeature text) {
    return subject(text) == LayerRole.NONE;
  }

  private static boolean isText(DrawnFeature feature) {
    return feature.form() == EntityForm.TEXT
        || feature.role() == LayerRole.NAMES
        || feature.form() == EntityForm.POINT
            && feature.role() != LayerRole.STAND
            && feature.role() != LayerRole.HOLDING_POINT;
  }

  private static boolean isArea(LayerRole role) {
    return role == LayerRole.APRON || role == LayerRole.TERMINAL;
  }

  /** What the text is about, by its layer; NONE if that does not say. */
  static LayerRole subject(DrawnFeature text) {
    return text.role() == LayerRole.NAMES ? LayerNames.subject(text.layer.name) : text.role();
  }

  private List<Match> matches(DrawnFeature text) {
    Point at = text.points.get(0);
    String name = bare(text.name);
    LayerRole subject = isGeneral(text) ? LayerNames.subject(text.name) : subject(text);
    List<DrawnFeature> namesakes = new ArrayList<>();
    List<Match> matches = new ArrayList<>();
    for (DrawnFeature feature : index.near(List.of(at), BESIDE_RUNWAY_METRES)) {
      boolean mayName =
          withShapes.contains(text.layer)
              ? feature.layer == text.layer
              : mayName(subject, name, feature);
      double metres =
          feature.isOutline() && Polyline.around(feature.points).encloses(at)
              ? 0
              : feature.line().distanceTo(at);
      if (feature.role() == LayerRole.STAND
          && feature.name.equalsIgnoreCase(name)
          && metres <= SAME_STAND_METRES
          && subject != LayerRole.TAXIWAY
          && subject != LayerRole.RUNWAY) {
        namesakes.add(feature);
      }
      boolean runway = feature.role() == LayerRole.RUNWAY;
      boolean fits =
          isArea(feature.role()) || (runway ? RUNWAY : DESIGNATOR).matcher(name).matches();
      if (mayName && fits && metres <= (runway ? BESIDE_RUNWAY_METRES : BESIDE_METRES)) {
        Polyline line = feature.line();
        double fromMiddle =
            feature.isOpenLine()
                ? line.pointAt(line.lengthMetres() / 2).distanceTo(at)
                : feature.centre().distanceTo(at);
        matches.add(new Match(text, feature, metres, metres + fromMiddle / 100));
      }
    }
    // Where an attribute has named the stand already, the text can only be that of its own line.
    matches.removeIf(
        match ->
            namesakes.stream()
                .anyMatch(
                    stand ->
                        match.feature().role() != LayerRole.STAND
                            || match.feature().line().distanceTo(stand.centre()) > DOUBT_METRES));
    double nearest = matches.stream().mapToDouble(Match::metres).min().orElse(0);
    matches.removeIf(
        match ->
            match.metres()
                > nearest
                    + (match.feature().role() == LayerRole.STAND
                        ? STAND_DOUBT_METRES
                        : DOUBT_METRES));
    return matches;
  }

  private static boolean mayName(LayerRole subject, String name, DrawnFeature feature) {
    return switch (subject) {
      case TAXIWAY, TAXILANE -> feature.layer.isTaxiRoute() && feature.form() == EntityForm.LINE;
      case NONE ->
          feature.role() == LayerRole.RUNWAY
              || feature.role() == LayerRole.STAND
                  && name.matches(".*\\d.*")
                  && !(name.contains("/") && RUNWAY.matcher(name).matches())
              || feature.layer.isTaxiRoute()
                  && feature.form() == EntityForm.LINE
                  && name.matches("\\p{Lu}{1,2}\\d{0,2}\\p{Lu}?");
      default -> feature.role() == subject;
    };
  }
}
