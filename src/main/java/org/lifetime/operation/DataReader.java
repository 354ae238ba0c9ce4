package org.lifetime.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.table.Column;
import org.lifetime.table.ColumnType;
import org.lifetime.table.Columns;
import org.lifetime.table.Table;

/** Turns a table into each group's lifetimes, and tells the user how it was read. */
final class DataReader {
  private DataReader() {}

  /** Refuses what can be seen to be wrong without the rows. */
  static void check(DataSettings settings, List<Column> columns) {
    checkCombination(settings);
    Roles roles = new Roles(columns);
    roles.assign("time", settings.time(), ColumnType.DATE_TIME, ColumnType.BOOLEAN);
    roles.assign("upper", settings.upper(), ColumnType.DATE_TIME, ColumnType.BOOLEAN);
    roles.assign("from", settings.from(), ColumnType.DURATION, ColumnType.BOOLEAN);
    roles.assign("to", settings.to(), ColumnType.DURATION, ColumnType.BOOLEAN);
    roles.assign("event", settings.event(), ColumnType.DATE_TIME, ColumnType.DURATION);
    if (settings.from() == null) {
      roles.assign("entry", settings.entry(), ColumnType.DATE_TIME, ColumnType.BOOLEAN);
    } else {
      roles.assign("entry", settings.entry(), ColumnType.BOOLEAN);
    }
    roles.assign(
        "count", settings.count(), ColumnType.DATE_TIME, ColumnType.DURATION, ColumnType.BOOLEAN);
    for (String group : settings.groups()) {
      roles.assign("group", group);
    }
  }

  /** The groups, sorted by their keys; one, with an empty key, where the data aren't grouped. */
  static List<DataGroup> read(DataSettings settings, Table table, Monitor monitor) {
    return read(settings, table, false, monitor);
  }

  /** As {@link #read}, for a caller that takes every row as a unit in service, of age lower(). */
  static List<DataGroup> readRunning(DataSettings settings, Table table, Monitor monitor) {
    return read(settings, table, true, monitor);
  }

  private static List<DataGroup> read(
      DataSettings settings, Table table, boolean running, Monitor monitor) {
    check(settings, table.columns());
    if (table.rowCount() == 0) {
      throw new InputException("The data table is empty: it has no rows.");
    }
    DataRowParser parser = new DataRowParser(settings, table, monitor);
    DataRows rows = parser.parse();
    List<DataGroup> groups =
        DataGrouping.split(rows, settings.groups(), parser.timeUnit(), monitor);
    if (groups.isEmpty()) {
      String column = settings.from() == null ? settings.time() : settings.from();
      throw new InputException(
          "No lifetimes are left: every row lacks a value in column \"%s\", has a count of 0, or begins after the as-of date."
              .formatted(column));
    }
    DataCensus census = new DataCensus(settings, groups);
    boolean markedWithPlus = settings.from() == null && census.hasRightCensored();
    DataHints.warn(settings, table, running || markedWithPlus, monitor);
    if (!running) {
      monitor.inform(census.describe() + parser.describeEvents());
      return groups;
    }
    monitor.inform(census.describeAsRunning());
    boolean marksFailures =
        settings.event() != null || settings.to() != null || settings.upper() != null;
    if (marksFailures && census.failed() > 0) {
      monitor.warn(
          "The data mark %s as failed, but every row is taken as in service, as asked."
              .formatted(Wording.count(census.failed(), "unit")));
    }
    return groups;
  }

  private static void checkCombination(DataSettings settings) {
    boolean dated = settings.from() != null;
    refuseIf(
        !dated && (settings.to() != null || settings.asOf() != null),
        "A to column or an as-of date needs a from column, with the dates on which service began.");
    refuseIf(!dated && settings.time() == null, "Choose the time column, or from and to dates.");
    refuseIf(
        dated && (settings.time() != null || settings.upper() != null),
        "Give the times either as a time column or as from and to dates, not both.");
    refuseIf(
        dated && settings.to() == null && settings.asOf() == null,
        "From dates need a to column, an as-of date, or both.");
    refuseIf(
        settings.failed() != null && settings.event() == null,
        "A failure value needs an event column to look for it in.");
    refuseIf(
        !(settings.resolution() >= 0 && Double.isFinite(settings.resolution())),
        "The resolution must be a positive number, or 0 for exact times, not %s."
            .formatted(settings.resolution()));
    if (dated) {
      DataUnit.parse(settings.unit());
    }
    if (settings.asOf() != null) {
      DataDates.ofSetting("as-of date", settings.asOf());
    }
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InputException(message);
    }
  }

  /** Holds each column to one role, and to a type that suits it. */
  private static final class Roles {
    private final List<Column> columns;
    private final Map<Integer, String> taken = new HashMap<>();

    Roles(List<Column> columns) {
      this.columns = columns;
    }

    void assign(String role, @Nullable String name, ColumnType... unsuitable) {
      if (name == null) {
        return;
      }
      int index = Columns.require(columns, name, role);
      ColumnType type = columns.get(index).type();
      refuseIf(
          List.of(unsuitable).contains(type),
          "Column \"%s\" can't be the %s column: it holds %s"
              .formatted(
                  name,
                  role,
                  switch (type) {
                    case DATE_TIME -> "dates. Give dates as the from and to columns.";
                    case DURATION -> "durations.";
                    default -> "true and false.";
                  }));
      String earlier = taken.put(index, role);
      refuseIf(
          earlier != null,
          "Column \"%s\" is chosen twice: as the %s column and as a %s column."
              .formatted(name, earlier, role));
    }
  }
}
