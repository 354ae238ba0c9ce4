package org.lifetime.formula;

/** What is known of a parameter's sign. */
public enum Sign {
  POSITIVE,
  NONNEGATIVE,
  ANY
}
