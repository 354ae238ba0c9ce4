package org.lifetime.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A column of numbers that takes no memory while all of them have its usual value. */
final class GrowingColumn {
  private static final int FIRST_CAPACITY = 16;

  private final double usual;
  private double @Nullable [] values;
  private int size;

  /** With NaN as the usual value, every value is stored. */
  GrowingColumn(double usual) {
    this.usual = usual;
  }

  void add(double value) {
    double[] stored = values;
    if (stored == null) {
      if (value == usual) {
        size++;
        return;
      }
      stored = new double[size + FIRST_CAPACITY];
      Arrays.fill(stored, 0, size, usual);
      values = stored;
    } else if (size == stored.length) {
      stored = Arrays.copyOf(stored, size + (size >> 1));
      values = stored;
    }
    stored[size++] = value;
  }

  /** Hands over the values, or null where none was unusual, and empties the column. */
  double @Nullable [] take() {
    double[] taken = values == null ? null : Arrays.copyOf(values, size);
    values = null;
    size = 0;
    return taken;
  }
}
