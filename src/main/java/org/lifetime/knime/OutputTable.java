package org.lifetime.knime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.lifetime.table.CellText;
import org.lifetime.table.Column;
import org.lifetime.table.RowSink;

/** Streams an operation's output into a KNIME table, which spills to disk as it grows. */
final class OutputTable implements RowSink {
  private final List<CellKind> kinds;
  private final BufferedDataContainer container;
  private long rows;

  /**
   * @param withDomain false keeps the cells out of the table's spec, which a page would bloat
   */
  OutputTable(
      List<Column> columns,
      Collection<DataTableSpec> inputs,
      boolean withDomain,
      ExecutionContext context) {
    kinds = kinds(columns, inputs);
    DataContainerSettings settings =
        DataContainerSettings.builder()
            .withCheckDuplicateRowKeys(false)
            .withDomainUpdate(withDomain)
            .build();
    container = context.createDataContainer(spec(columns, inputs), settings);
  }

  static DataTableSpec spec(List<Column> columns, Collection<DataTableSpec> inputs) {
    return new DataTableSpec(
        columns.stream().map(Column::name).toArray(String[]::new),
        kinds(columns, inputs).stream().map(CellKind::dataType).toArray(DataType[]::new));
  }

  @Override
  public void add(@Nullable Object... values) {
    DataCell[] cells = new DataCell[values.length];
    for (int i = 0; i < cells.length; i++) {
      Object value = values[i];
      cells[i] =
          value == null || CellText.isMissing(value)
              ? DataType.getMissingCell()
              : kinds.get(i).write().apply(value);
    }
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(rows++), cells));
  }

  BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }

  /**
   * The columns ahead of {@code distribution} are copied from an input. They keep KNIME's type, so
   * that a result can be joined back on its groups.
   */
  private static List<CellKind> kinds(List<Column> columns, Collection<DataTableSpec> inputs) {
    int copied = columns.lastIndexOf(Column.text("distribution"));
    List<CellKind> kinds = new ArrayList<>();
    for (Column column : columns) {
      Optional<CellKind> source = kinds.size() < copied ? source(column, inputs) : Optional.empty();
      kinds.add(source.orElse(CellKind.of(column.type())));
    }
    return kinds;
  }

  /**
   * The input column of this name or, as a name that was taken gets a suffix, of its longest stem.
   */
  private static Optional<CellKind> source(Column column, Collection<DataTableSpec> inputs) {
    for (String name = column.name(); !name.isEmpty(); name = stem(name)) {
      for (DataTableSpec input : inputs) {
        int index = input.findColumnIndex(name);
        CellKind kind = index < 0 ? null : CellKind.of(input.getColumnSpec(index).getType());
        if (kind != null && kind.columnType() == column.type()) {
          return Optional.of(kind);
        }
      }
    }
    return Optional.empty();
  }

  private static String stem(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('_')));
  }
}
