package org.towbar.drawing;

/** A rectangle of pixels, from its top left corner. */
public record Box(int x, int y, int width, int height) {
  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  public boolean intersects(Box other) {
    return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
  }

  public Box grown(int across, int down) {
    return new Box(x - across, y - down, width + 2 * across, height + 2 * down);
  }
}
