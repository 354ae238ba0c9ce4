package org.lifetime.formula;

/** A distribution function with its shapes fixed, so that what depends on them is done once. */
interface SpecialShape {
  void evaluate(double t, SpecialTails out);
}
