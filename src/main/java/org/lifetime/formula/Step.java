package org.lifetime.formula;

import org.jspecify.annotations.Nullable;

/**
 * One pass over a block of rows. Columns a, b and c are buffers; s and t are registers; the result
 * goes to a buffer or, for a sum, to a register.
 */
record Step(
    Kind kind, Op op, int result, int a, int b, int c, int s, int t, @Nullable CallSite call) {
  enum Kind {
    /** Copies input column a. */
    LOAD,
    /** s. */
    FILL,
    /** s·a + t. */
    AFFINE,
    /** s·a + t·b. */
    LINEAR,
    /** a·b. */
    PRODUCT,
    /** 1/a. */
    RECIPROCAL,
    /** These five are functions of s·a. */
    EXP,
    EXPM1,
    ODDS,
    LOG,
    LOG1P,
    /** Any other operation on a and b, a row at a time. */
    OTHER,
    SELECT,
    CALL,
    SUM,
    DOT
  }
}
