package org.lifetime.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

final class NumberCells implements Cells {
  private double[] values;
  private int size;

  NumberCells() {
    this(new double[0]);
  }

  NumberCells(double[] values) {
    this.values = values;
    size = values.length;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void add(@Nullable Object cell) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 16);
    }
    values[size++] = cell == null ? Double.NaN : ((Number) cell).doubleValue();
  }

  @Override
  public @Nullable Object cell(int row) {
    return isMissing(row) ? null : values[row];
  }

  @Override
  public boolean isMissing(int row) {
    return Double.isNaN(values[row]);
  }

  @Override
  public double number(int row) {
    return values[row];
  }
}
