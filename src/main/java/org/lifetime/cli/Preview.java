package org.lifetime.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifetime.table.CellText;
import org.lifetime.table.Column;
import org.lifetime.table.Columns;
import org.lifetime.table.RowSink;
import org.lifetime.table.Table;

/** Passes an output's rows on, and keeps the first of them for the terminal. */
final class Preview implements RowSink {
  static final int MOST_ROWS = 500;

  private final List<Column> columns;
  private final RowSink next;
  private final Table.Builder first;
  private final boolean[] hasValue;
  private long rowCount;

  Preview(List<Column> columns, RowSink next) {
    this.columns = columns;
    this.next = next;
    first = Table.builder(columns);
    hasValue = new boolean[columns.size()];
  }

  @Override
  public void add(@Nullable Object... cells) {
    next.add(cells);
    if (rowCount++ < MOST_ROWS) {
      first.add(cells);
    }
    for (int i = 0; i < hasValue.length; i++) {
      hasValue[i] = hasValue[i] || !CellText.isMissing(cells[i]);
    }
  }

  Table firstRows() {
    return first.build();
  }

  long rowsLeftOut() {
    return Math.max(0, rowCount - MOST_ROWS);
  }

  /** Whether any row, kept or not, has a value in the column. */
  boolean hasValue(String column) {
    return hasValue[Columns.indexOf(columns, column)];
  }
}
