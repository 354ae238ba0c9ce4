package org.lifetime.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.table.Columns;
import org.lifetime.table.Table;

/** Finds the column of times where the user names none, and only one can be meant. */
final class TimeColumn {
  private static final Pattern HEADING =
      Pattern.compile(
          "(times?|lifetimes?|life|age|hours|days|weeks|months|years|cycles|km|miles|lower)"
              + "( ?[(\\[].*)?");
  private static final Pattern IDENTIFIER =
      Pattern.compile("(.*[ _])?(id|no\\.?|nr\\.?|number|serial|index|row|unit|#)");
  private static final int ROWS_LOOKED_AT = 200;

  private TimeColumn() {}

  static boolean isUsualHeading(String heading) {
    return HEADING.matcher(Columns.fold(heading)).matches();
  }

  /** {@code taken} names the columns that have another role. */
  static String choose(Table table, List<String> taken, Monitor monitor) {
    List<Integer> used = taken.stream().map(table::indexOf).toList();
    List<Integer> free =
        IntStream.range(0, table.columns().size()).boxed().filter(c -> !used.contains(c)).toList();
    if (free.contains(table.indexOf("time"))) {
      return name(table, table.indexOf("time"));
    }
    List<Integer> found = free.stream().filter(c -> isUsualHeading(name(table, c))).toList();
    if (found.isEmpty()) {
      found = free.size() == 1 ? free : free.stream().filter(c -> holdsTimes(table, c)).toList();
    }
    if (found.size() != 1) {
      throw new InputException(
          "Name the column of times with --time, or the dates with --from and --to. "
              + Columns.describe(table.columns()));
    }
    String name = name(table, found.get(0));
    if (table.columns().size() > 1) {
      monitor.inform("Took the times from column \"" + name + "\"; --time names another.");
    }
    return name;
  }

  private static String name(Table table, int column) {
    return table.columns().get(column).name();
  }

  /** Values, but not the 0 and 1 of events, nor the numbers of units. */
  private static boolean holdsTimes(Table table, int column) {
    List<String> values =
        IntStream.range(0, Math.min(ROWS_LOOKED_AT, table.rowCount()))
            .mapToObj(row -> table.text(column, row))
            .filter(CsvSample::isValue)
            .toList();
    return !values.stream().allMatch(value -> value.matches("[01]"))
        && !IDENTIFIER.matcher(Columns.fold(name(table, column))).matches();
  }
}
