package org.lifetime.knime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.table.Column;
import org.lifetime.table.Table;

/** Turns KNIME's tables into the ones that the operations read. */
final class InputTables {
  private static final int ROWS_BETWEEN_REPORTS = 8192;
  private static final long MOST_ROWS = 1_000_000_000;

  private InputTables() {}

  static List<Column> columns(DataTableSpec spec) {
    return spec.stream().map(InputTables::column).toList();
  }

  /** Reads a table into memory. Rows are labelled by KNIME's row number. */
  static Table read(BufferedDataTable source, Monitor monitor) {
    if (source.size() > MOST_ROWS) {
      throw new InputException(
          "The table has %d rows; the limit is %d.".formatted(source.size(), MOST_ROWS));
    }
    DataTableSpec spec = source.getDataTableSpec();
    List<CellKind> kinds = spec.stream().map(column -> CellKind.of(column.getType())).toList();
    Table.Builder table = Table.builder(columns(spec));
    @Nullable Object[] cells = new Object[kinds.size()];
    try (CloseableRowIterator rows = source.iterator()) {
      for (long done = 0; rows.hasNext(); done++) {
        if (done % ROWS_BETWEEN_REPORTS == 0) {
          monitor.checkCancelled();
          monitor.progress(0, "Reading row " + (done + 1) + " of " + source.size());
        }
        DataRow row = rows.next();
        for (int i = 0; i < cells.length; i++) {
          DataCell cell = row.getCell(i);
          cells[i] = cell.isMissing() ? null : kinds.get(i).read().apply(cell);
        }
        table.add(cells);
      }
    }
    return table.build();
  }

  private static Column column(DataColumnSpec spec) {
    return new Column(spec.getName(), CellKind.of(spec.getType()).columnType());
  }
}
