package org.lifetime.operation;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifetime.run.Monitor;
import org.lifetime.table.Column;
import org.lifetime.table.Columns;
import org.lifetime.table.RowSink;
import org.lifetime.table.Table;

/** An operation that has been configured and run, with all that it wrote and said. */
public final class Ran implements Monitor {
  public final List<String> warnings = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();
  private final Map<String, Table> tables = new HashMap<>();

  /** A row of a table, read by column name. */
  public record Row(Table table, int index) {
    public String text(String column) {
      return table.text(Columns.require(table.columns(), column, "test"), index);
    }

    public double number(String column) {
      return table.number(Columns.require(table.columns(), column, "test"), index);
    }

    @Override
    public String toString() {
      return IntStream.range(0, table.columns().size())
          .mapToObj(column -> table.text(column, index))
          .toList()
          .toString();
    }
  }

  public Ran(Operation operation, Map<String, Table> inputs) {
    Map<String, List<Column>> columns = new HashMap<>();
    inputs.forEach((name, table) -> columns.put(name, table.columns()));
    Map<String, Table.Builder> builders = new HashMap<>();
    operation.configure(columns).forEach((name, own) -> builders.put(name, Table.builder(own)));
    operation.run(inputs, new HashMap<String, RowSink>(builders), this);
    builders.forEach((name, builder) -> tables.put(name, builder.build()));
  }

  public Table table(String output) {
    return tables.get(output);
  }

  /** The output's rows that match the pairs of a column's name and its text. */
  public List<Row> rows(String output, String... where) {
    return rows(table(output), where);
  }

  public static List<Row> rows(Table table, String... where) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(index -> new Row(table, index))
        .filter(
            row ->
                IntStream.range(0, where.length / 2)
                    .allMatch(i -> row.text(where[2 * i]).equals(where[2 * i + 1])))
        .toList();
  }

  /** The only row that matches. */
  public Row row(String output, String... where) {
    List<Row> rows = rows(output, where);
    if (rows.size() != 1) {
      throw new AssertionError(rows.size() + " rows of " + output + " match " + List.of(where));
    }
    return rows.get(0);
  }

  /** Plain CSV with a header, as text columns. */
  public static Table csv(String text) {
    List<List<String>> records =
        CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields).toList();
    Table.Builder table = Table.builder(records.get(0).stream().map(Column::text).toList());
    for (List<String> fields : records.subList(1, records.size())) {
      table.add(fields.stream().map(field -> field.isEmpty() ? null : field).toArray());
    }
    return table.build();
  }

  public static Table csv(Path file) {
    try {
      return csv(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void inform(String message) {
    notes.add(message);
  }
}
