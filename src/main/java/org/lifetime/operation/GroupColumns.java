package org.lifetime.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lifetime.table.Column;
import org.lifetime.table.Columns;

/** The user's own columns at the start of an output, renamed where the output needs the name. */
record GroupColumns(List<Column> columns) {
  static final String SUFFIX = "_group";

  static GroupColumns of(List<String> names, List<Column> input) {
    return new GroupColumns(
        names.stream().map(name -> input.get(Columns.require(input, name, "group"))).toList());
  }

  /** These columns, then the output's own. */
  List<Column> before(List<Column> own) {
    Set<String> reserved = new HashSet<>(own.stream().map(c -> Columns.fold(c.name())).toList());
    Set<String> taken = new HashSet<>(reserved);
    columns.forEach(column -> taken.add(Columns.fold(column.name())));
    List<Column> all = new ArrayList<>();
    for (Column column : columns) {
      String name = column.name();
      if (reserved.contains(Columns.fold(name))) {
        while (!taken.add(Columns.fold(name))) {
          name += SUFFIX;
        }
      }
      all.add(new Column(name, column.type()));
    }
    all.addAll(own);
    return List.copyOf(all);
  }

  /** An output row: the key, then the output's own cells. */
  static @Nullable Object[] row(@Nullable Object[] key, @Nullable Object... cells) {
    @Nullable Object[] row = Arrays.copyOf(key, key.length + cells.length, Object[].class);
    System.arraycopy(cells, 0, row, key.length, cells.length);
    return row;
  }
}
