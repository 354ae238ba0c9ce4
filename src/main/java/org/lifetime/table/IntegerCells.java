package org.lifetime.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Apart from numbers, because a serial number may have more digits than a double holds. */
final class IntegerCells implements Cells {
  private final BitSet missing = new BitSet();
  private long[] values = new long[0];
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public void add(@Nullable Object cell) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 16);
    }
    if (cell == null || CellText.isMissing(cell)) {
      missing.set(size);
    } else {
      values[size] = ((Number) cell).longValue();
    }
    size++;
  }

  @Override
  public @Nullable Object cell(int row) {
    return isMissing(row) ? null : values[row];
  }

  @Override
  public boolean isMissing(int row) {
    return missing.get(row);
  }

  @Override
  public double number(int row) {
    return isMissing(row) ? Double.NaN : (double) values[row];
  }
}
