package org.lifetime.harness;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A node that gives the cells it was made with. */
final class TableSource extends DefaultNodeFactory {
  TableSource(List<String> names, List<List<DataCell>> rows) {
    super(define(spec(names, rows.get(0)), rows));
  }

  /** One column of numbers, or of text if a value is text. A null is missing. */
  TableSource(String name, List<?> values) {
    this(name, values, values.stream().anyMatch(String.class::isInstance));
  }

  private TableSource(String name, List<?> values, boolean text) {
    super(
        define(
            new DataTableSpec(
                new String[] {name}, new DataType[] {text ? StringCell.TYPE : DoubleCell.TYPE}),
            values.stream().map(value -> List.of(cell(value))).toList()));
  }

  private static DataCell cell(Object value) {
    if (value instanceof Number number) {
      return new DoubleCell(number.doubleValue());
    }
    return value == null ? DataType.getMissingCell() : new StringCell((String) value);
  }

  private static DataTableSpec spec(List<String> names, List<DataCell> firstRow) {
    return new DataTableSpec(
        names.toArray(String[]::new),
        firstRow.stream().map(DataCell::getType).toArray(DataType[]::new));
  }

  private static DefaultNode define(DataTableSpec spec, List<List<DataCell>> rows) {
    return DefaultNode.create()
        .name("Table Source")
        .icon("")
        .shortDescription("Fixed cells.")
        .fullDescription("Fixed cells.")
        .sinceVersion(5, 8, 0)
        .ports(ports -> ports.addOutputTable("Table", "The cells."))
        .model(
            model ->
                model
                    .withoutParameters()
                    .configure((in, out) -> out.setOutSpec(0, spec))
                    .execute(
                        (in, out) ->
                            out.setOutData(0, fill(in.getExecutionContext(), spec, rows))));
  }

  private static BufferedDataTable fill(
      ExecutionContext context, DataTableSpec spec, List<List<DataCell>> rows) {
    BufferedDataContainer table = context.createDataContainer(spec);
    for (List<DataCell> row : rows) {
      table.addRowToTable(new DefaultRow(RowKey.createRowKey(table.size()), row));
    }
    table.close();
    return table.getTable();
  }
}
