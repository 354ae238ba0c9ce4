package org.lifetime.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.table.CellText;
import org.lifetime.table.Column;
import org.lifetime.table.ColumnType;
import org.lifetime.table.Columns;
import org.lifetime.table.Table;
import org.lifetime.table.TextCells;

/** The input tables of one run, and the files they came from. */
final class Inputs {
  /** Not n, which in a scenario may be a list such as 50,100. */
  private static final List<String> MODEL_TABLE_NUMBERS = List.of("replicates", "rank", "failures");

  /** Where R and others write NA for an empty cell, which only in a group key may be a value. */
  private static final List<String> MODEL_TABLE_TEXTS =
      List.of(
          "model",
          "method",
          "message",
          "time_unit",
          "covariance",
          "fingerprint",
          "known",
          "censor");

  private static final Set<String> MODEL_TABLE_HEADINGS =
      Set.of("model", "distribution", "n", "replicates", "known", "censor");

  private final CsvOptions options;
  private final Monitor monitor;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<Path> paths = new ArrayList<>();

  Inputs(CsvOptions options, Monitor monitor) {
    this.options = options;
    this.monitor = monitor;
  }

  Monitor monitor() {
    return monitor;
  }

  /** Reads the data file, for its caller to {@link #put}. */
  CsvFile readData(Path path, Predicate<String> headings) {
    return read(path, options, new CsvFile.Expected(headings, true));
  }

  /** Reads a {@code fits} or a {@code scenarios} table, for its caller to {@link #put}. */
  Table readModels(Path path, boolean ownLayout) {
    CsvFile file =
        read(
            path,
            ownLayout ? new CsvOptions() : options,
            new CsvFile.Expected(
                heading -> MODEL_TABLE_HEADINGS.contains(Columns.fold(heading)), false));
    Table table = file.withNumbers(MODEL_TABLE_NUMBERS);
    for (String text : MODEL_TABLE_TEXTS) {
      int column = table.indexOf(text);
      table = column < 0 ? table : table.with(column, ColumnType.TEXT, lessMissing(table, column));
    }
    return table;
  }

  private CsvFile read(Path path, CsvOptions layout, CsvFile.Expected expected) {
    if (path.equals(TextFile.STANDARD_INPUT) && paths.contains(path)) {
      throw new InputException("Only one table can come from standard input.");
    }
    paths.add(path);
    return CsvFile.read(path, layout, expected, monitor);
  }

  private static TextCells lessMissing(Table table, int column) {
    TextCells cells = new TextCells();
    for (int row = 0; row < table.rowCount(); row++) {
      String text = table.text(column, row).strip();
      cells.add(CellText.meansNoValue(text) ? null : text);
    }
    return cells;
  }

  void put(String name, Table table) {
    tables.put(name, table);
  }

  Map<String, Table> tables() {
    return tables;
  }

  Map<String, List<Column>> columns() {
    Map<String, List<Column>> columns = new LinkedHashMap<>();
    tables.forEach((name, table) -> columns.put(name, table.columns()));
    return columns;
  }

  List<Path> paths() {
    return paths;
  }
}
