package org.lifetime.table;

/** The name and type of a column. */
public record Column(String name, ColumnType type) {
  public static Column text(String name) {
    return new Column(name, ColumnType.TEXT);
  }

  public static Column number(String name) {
    return new Column(name, ColumnType.NUMBER);
  }

  public static Column integer(String name) {
    return new Column(name, ColumnType.INTEGER);
  }

  public static Column bool(String name) {
    return new Column(name, ColumnType.BOOLEAN);
  }
}
