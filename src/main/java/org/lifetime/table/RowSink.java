package org.lifetime.table;

import org.jspecify.annotations.Nullable;

/** Takes an output's rows as they are made, so that none has to wait in memory. */
@FunctionalInterface
public interface RowSink {
  /** For an output that nobody will read. An operation may skip the work that fills it. */
  RowSink DISCARD = cells -> {};

  /** One cell per column; null or NaN is missing. The caller may reuse the array afterwards. */
  void add(@Nullable Object... cells);
}
