package dev.descm.core.internal.sinc;

/** The points {@code map.position(j * step)} for j from {@code first} to {@code last}. */
public record Grid(CoordinateMap map, double step, long first, long last) {
  public long size() {
    return last - first + 1;
  }

  public double position(long index) {
    return map.position(index * step);
  }
}
