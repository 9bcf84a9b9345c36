package org.towbar.io.layouts.internal.drawings;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.export.ExportLayers;

/**
 * Guesses what a layer holds from the words of its name. It knows plain English and its usual
 * abbreviations, the FAA's CAD layers, the aerodrome mapping database's feature types, and the main
 * words of some other languages.
 */
final class LayerNames {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})");
  private static final String CENTRE =
      "cl|cls|cline|cntr|ctr|cent(re|er)(lines?)?|guidance|axis|axes?|achsen?|ejes?|\\w*mittellinien?";
  private static final String TAXI =
      "twys?|tw|txy|txwy|twycl|taxi(?!lane)\\w*|rollweg\\w*|rollbahn\\w*|circulation|rodaje|rullaggio";

  private static final Pattern OTHER =
      words(
          "edges?|shoulders?|shld|lights?|lighting|lite|agl|signs?|signage|strips?|safety|ofa|ofz|rsa|resa|rpz|clearances?|clearways?"
              + "|stopways?|blast\\w*|thresholds?|markings?|joints?|hatch|dims?|dimensions?|fence|fences|fencing|roads?|cars?|vehicles?|gse"
              + "|drain\\w*|fuel|hydrants?|bridges?|demo\\w*|old|removed?|abandoned|disused|closed|bars?|envelopes?|intersections?|heli\\w*|fato|rank");
  private static final Pattern TEXT =
      words(
          "te?xts?|labels?|lbl|anno\\w*|names?|numbers?|nums?|nos?|nr|ids?|iden\\w*|desig\\w*|beschriftung");
  private static final Pattern HOLDING = words("hold\\w*|hld|rhp|rollhalt\\w*|attente");
  private static final Pattern STAND =
      words(
          "stands?|stnd|standplatz\\w*|standpl\\w*|parking\\w*|acpk|lead ?(in|on)s?|leadin\\w*|gates?|bays?|parkposition\\w*|abstellpos\\w*|postes?|stationnement|estacionamiento|puestos?|vop");
  private static final Pattern TAXILANE = words("taxi ?lanes?\\w*|txl|tln|rollgassen?");
  private static final Pattern TAXIWAY = words(TAXI + "|exits?");
  private static final Pattern RUNWAY =
      words(
          "runw\\w*|rwys?|rw|rwycl|pist[ae][ns]?|\\w*(start|lande)bahn\\w*|\\w*(start|landings)ba+n\\w*|painted centerline");
  private static final Pattern APRON = words("aprons?|aprn|ramps?|vorfeld\\w*|plataformas?");
  private static final Pattern TERMINAL =
      words("terminals?|terminales|concourses?|piers?|aerogares?");
  private static final Pattern CENTRE_LINE = words(CENTRE + "|twycl|rwycl");
  private static final Pattern PAVEMENT =
      words("outlines?|otln|pave\\w*|pvmt|elements?|areas?|polygons?|surfaces?");
  private static final Pattern EQUIPMENT = words("lights?|signs?");
  private static final Pattern GATE = words("gates?");
  private static final Pattern BARE_TAXIWAY = Pattern.compile(" *(\\w )?(" + TAXI + ") *");

  private LayerNames() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(" + alternatives + ")\\b");
  }

  private static String plain(String name) {
    String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return BETWEEN_WORDS.matcher(unaccented).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  private static boolean has(Pattern words, String name) {
    return words.matcher(plain(name)).find();
  }

  /** Of a path of folders, the innermost that says anything counts. */
  static LayerRole guess(String layer) {
    String name = layer.substring(layer.lastIndexOf('/') + 1);
    LayerRole subject = subject(name);
    if (name.equals(ExportLayers.BACKDROP)) {
      return LayerRole.BACKDROP;
    }
    // A centre line and a holding position are markings themselves.
    boolean painted =
        isCentreLine(name) && plain(name).contains("mark") || subject == LayerRole.HOLDING_POINT;
    if (has(painted ? EQUIPMENT : OTHER, name)) {
      return LayerRole.NONE;
    }
    if (has(TEXT, name)) {
      // Text about anything else, such as ROOM_NAMES, must not name a stand.
      boolean general = TEXT.matcher(plain(name)).replaceAll("").matches("( |\\b\\w\\b)*");
      return subject != LayerRole.NONE || general ? LayerRole.NAMES : LayerRole.NONE;
    }
    return subject == LayerRole.NONE && layer.contains("/")
        ? guess(layer.substring(0, layer.lastIndexOf('/')))
        : subject;
  }

  /** What the name is about, whether the layer holds those things or their names. */
  static LayerRole subject(String name) {
    if (has(HOLDING, name)) {
      return LayerRole.HOLDING_POINT;
    } else if (has(STAND, name)) {
      return LayerRole.STAND;
    } else if (has(TAXILANE, name)
        || has(APRON, name) && (isCentreLine(name) || has(TAXIWAY, name))) {
      return LayerRole.TAXILANE;
    } else if (has(TAXIWAY, name)) {
      return LayerRole.TAXIWAY;
    } else if (has(RUNWAY, name)) {
      return LayerRole.RUNWAY;
    } else if (has(APRON, name)) {
      return LayerRole.APRON;
    }
    return has(TERMINAL, name) ? LayerRole.TERMINAL : LayerRole.NONE;
  }

  static boolean isCentreLine(String name) {
    return has(CENTRE_LINE, name);
  }

  static boolean isPavement(String name) {
    return has(PAVEMENT, name) && !isCentreLine(name);
  }

  /** Whether it says "taxiway" and nothing else. */
  static boolean isBareTaxiway(String name) {
    return BARE_TAXIWAY.matcher(plain(name)).matches() && !isCentreLine(name);
  }

  static boolean isGates(String name) {
    return has(GATE, name);
  }
}
