package org.towbar.drawing;

/** The colours of data. They are Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Hue {
  BLUE(0x0072B2, 0x3D9AD6),
  AMBER(0xE69F00, 0xF0B030),
  GREEN(0x009E73, 0x20B98C),
  VERMILION(0xD55E00, 0xF0742A),
  SKY(0x56B4E9, 0xA5D8F5),
  PINK(0xCC79A7, 0xDB8FB9),
  GREY(0x5A5A5A, 0xB0B0B0),
  OLIVE(0xB8A900, 0xF0E442);

  private final int light;
  private final int dark;

  Hue(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public Colour in(Palette palette) {
    return palette.choose(light, dark);
  }
}
