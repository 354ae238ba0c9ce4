package org.lifetime.table;

/** What a column holds, and so the class of its cells. */
public enum ColumnType {
  /** A {@link String}. */
  TEXT,
  /** A {@link Double}. */
  NUMBER,
  /** A {@link Long}; any whole {@link Number} may be written. */
  INTEGER,
  /** A {@link Boolean}. */
  BOOLEAN,
  /** A {@code LocalDate}, {@code LocalDateTime} or {@code ZonedDateTime}. */
  DATE_TIME,
  /** A {@code Duration} or {@code Period}. */
  DURATION;

  public boolean isNumeric() {
    return this == NUMBER || this == INTEGER;
  }
}
