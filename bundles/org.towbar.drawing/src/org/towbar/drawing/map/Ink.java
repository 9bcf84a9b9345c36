package org.towbar.drawing.map;

import org.towbar.drawing.Colour;
import org.towbar.drawing.Palette;

/** What the map's colours mean, each with its light and its dark value. */
public enum Ink {
  GROUND(0xf1f4ee, 0x161b20),
  APRON(0xdcdfe2, 0x272e36),
  TERMINAL(0xa7b8cf, 0x34465e),
  TERMINAL_EDGE(0x7488a3, 0x587193),
  PAVEMENT(0xaeb5bd, 0x454e59),
  /** Taxiways from so far away that they are mere lines. */
  DISTANT_PAVEMENT(0x9ba3ac, 0x5d6875),
  RUNWAY(0x30353c, 0x060709),
  RUNWAY_EDGE(0x30353c, 0x8994a1),
  RUNWAY_PAINT(0xf5f6f7, 0xd5dae0),
  CENTRE_LINE(0xffdf4f, 0xe0b93a),
  LEAD_IN(0xc99a12, 0xa98d35),
  STAND(0x27476e, 0xa9c7ee),
  SIGN(0xffd83d, 0xe8c23c),
  SIGN_TEXT(0x1b1d20, 0x15171a),
  /** The red of a runway's signs and holding points. */
  RUNWAY_SIGN(0xb3261e, 0xcf4238),
  RUNWAY_SIGN_TEXT(0xffffff, 0xffffff),
  ARROW(0x2b3138, 0xe6eaee),
  CLOSED(0xd32f2f, 0xff6b5e),
  CLOSED_AT_TIMES(0xc76a00, 0xffa53d),
  TEXT(0x23282e, 0xe3e7eb),
  FAINT_TEXT(0x5d6670, 0x9aa4af),
  /** Behind text and inside handles. */
  PAPER(0xffffff, 0x20262d),
  SELECTION(0x0b6fe0, 0x4da6ff),
  ROUTE(0x00876c, 0x2fd3ae),
  BLOCKED(0xe05a00, 0xff8a3d);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public Colour in(Palette palette) {
    return palette.choose(light, dark);
  }
}
