package org.lifetime.formula;

import org.jspecify.annotations.Nullable;

/**
 * One pass over a block of rows. Columns a to d are buffers; s and t are registers. The result goes
 * to a buffer or, for a total, to a register.
 */
record Step(
    Kind kind,
    Op op,
    int result,
    int a,
    int b,
    int c,
    int d,
    int s,
    int t,
    @Nullable CallSite call) {
  static final int ONES = 0;
  static final int SCRATCH = 1;

  enum Kind {
    /** The operation on s·a: EXP, EXPM1 or ODDS. */
    EXPONENTIAL,
    /** The operation on s·a: LOG or LOG1P. */
    LOGARITHM,
    /** The sum of a·b·c. */
    TOTAL,
    /** (s·a + t)·b. */
    AFFINE,
    /** s·a·b + t·c·d. */
    LINEAR,
    /** 1/a. */
    RECIPROCAL,
    /** b where a is positive, else c. */
    SELECT,
    /** Copies input column a. */
    LOAD,
    /** Any other operation on a and b, a row at a time. */
    OTHER,
    CALL
  }
}
