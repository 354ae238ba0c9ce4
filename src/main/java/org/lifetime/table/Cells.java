package org.lifetime.table;

import org.jspecify.annotations.Nullable;

/** The contents of one column. */
public sealed interface Cells permits TextCells, NumberCells, IntegerCells, ObjectCells {
  static Cells of(ColumnType type) {
    return switch (type) {
      case TEXT -> new TextCells();
      case NUMBER -> new NumberCells();
      case INTEGER -> new IntegerCells();
      case BOOLEAN, DATE_TIME, DURATION -> new ObjectCells();
    };
  }

  /** Wraps the array, without a copy. */
  static Cells of(double[] numbers) {
    return new NumberCells(numbers);
  }

  int size();

  /** Appends a cell; null or NaN is missing. */
  void add(@Nullable Object cell);

  @Nullable Object cell(int row);

  boolean isMissing(int row);

  /** NaN where the cell is missing or isn't a number. */
  double number(int row);
}
