package org.lifetime.family;

/** The values that a parameter may take. None includes an infinity. */
public enum Range {
  POSITIVE("greater than 0"),
  NONNEGATIVE("0 or greater"),
  REAL("any finite number");

  private final String description;

  Range(String description) {
    this.description = description;
  }

  public boolean contains(double value) {
    return Double.isFinite(value)
        && (this == REAL || value > 0 || (this == NONNEGATIVE && value == 0));
  }

  /** Completes "it must be ...". */
  public String description() {
    return description;
  }
}
