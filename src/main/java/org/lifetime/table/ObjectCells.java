package org.lifetime.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Booleans, dates and durations. */
final class ObjectCells implements Cells {
  private final List<@Nullable Object> values = new ArrayList<>();

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public void add(@Nullable Object cell) {
    values.add(CellText.isMissing(cell) ? null : cell);
  }

  @Override
  public @Nullable Object cell(int row) {
    return values.get(row);
  }

  @Override
  public boolean isMissing(int row) {
    return values.get(row) == null;
  }

  @Override
  public double number(int row) {
    return Double.NaN;
  }
}
