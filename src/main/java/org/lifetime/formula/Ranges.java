package org.lifetime.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bounds on the values of expressions inside the support, by interval arithmetic. */
final class Ranges {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Range ANY = new Range(-INFINITY, INFINITY);
  private static final Range NONNEGATIVE = new Range(0, INFINITY);

  private record Range(double low, double high) {
    static Range spanning(double a, double b) {
      return Double.isNaN(a) || Double.isNaN(b) ? ANY : new Range(Math.min(a, b), Math.max(a, b));
    }

    Range union(Range other) {
      return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    Range within(double least, double most) {
      return spanning(Math.min(Math.max(low, least), most), Math.max(Math.min(high, most), least));
    }

    /** The image under a monotone function. */
    Range through(Op op) {
      return spanning(op.apply(low, 0), op.apply(high, 0));
    }

    Range times(Range other) {
      return times(other.low).union(times(other.high));
    }

    private Range times(double factor) {
      return spanning(Op.MULTIPLY.apply(low, factor), Op.MULTIPLY.apply(high, factor));
    }

    Range reciprocal() {
      if (low >= 0) {
        return spanning(1 / Math.abs(low), 1 / Math.abs(high));
      }
      return high <= 0 ? spanning(-1 / Math.abs(low), -1 / Math.abs(high)) : ANY;
    }
  }

  private final Map<Expr, Range> known = new HashMap<>();

  Ranges(List<Sign> signs, Expr lower, Expr upper) {
    for (int i = 0; i < signs.size(); i++) {
      known.put(Expr.parameter(i), signs.get(i) == Sign.ANY ? ANY : NONNEGATIVE);
    }
    Expr x = Expr.column(0);
    known.put(x, new Range(of(lower).low, of(upper).high));
    assumeOrder(lower, x);
    assumeOrder(x, upper);
    assumeOrder(lower, upper);
  }

  private void assumeOrder(Expr smaller, Expr larger) {
    if (smaller.hasParameters() || larger.hasParameters()) {
      assumeWithin(larger.minus(smaller), 0, INFINITY);
      assumeWithin(smaller.minus(larger), -INFINITY, 0);
      if (isNonnegative(smaller)) {
        assumeWithin(smaller.over(larger), 0, 1);
        assumeWithin(larger.over(smaller), 1, INFINITY);
      }
    }
  }

  /** Records what must hold wherever the formula has a value at all. */
  void assumeWithin(Expr e, double least, double most) {
    if (!e.is(Op.CONSTANT)) {
      known.put(e, of(e).within(least, most));
    }
    if (e.is(Op.NEGATE)) {
      assumeWithin(e.arg(0), -most, -least);
    }
  }

  boolean isNonnegative(Expr e) {
    return of(e).low >= 0;
  }

  boolean hasSign(Expr e) {
    return of(e).low >= 0 || of(e).high <= 0;
  }

  private Range of(Expr e) {
    if (!known.containsKey(e)) {
      for (Expr node : Graph.order(List.of(e), known::containsKey, Graph::plainArgs)) {
        known.put(node, rule(node));
      }
    }
    return Graph.lookUp(known, e);
  }

  private Range rule(Expr node) {
    if (node.arity() == 0) {
      return node.is(Op.CONSTANT) ? Range.spanning(node.number(), node.number()) : ANY;
    }
    Op op = node.op();
    Range a = of(node.arg(0));
    Range b = node.arity() > 1 && op != Op.EITHER ? of(node.arg(1)) : a;
    return switch (op) {
      case ADD, LOGSUMEXP -> Range.spanning(op.apply(a.low, b.low), op.apply(a.high, b.high));
      case SUBTRACT -> Range.spanning(a.low - b.high, a.high - b.low);
      case MULTIPLY ->
          node.arg(0).equals(node.arg(1)) ? a.times(a).within(0, INFINITY) : a.times(b);
      case DIVIDE -> a.times(b.reciprocal());
      case NEGATE, EXP, EXPM1, ATAN -> a.through(op);
      case LOG, SQRT -> a.within(0, INFINITY).through(op);
      case LOG1P -> a.within(-1, INFINITY).through(op);
      case LOG1MEXP, ODDS -> a.within(-INFINITY, 0).through(op);
      case ASIN -> a.within(-1, 1).through(op);
      case SIN, COS, TAN -> circular(op, a);
      case SELECT -> b.union(of(node.arg(2)));
      case EITHER -> a;
      case CALL ->
          node.primitive().complement(node.index(), node.args()) == null
              ? ANY
              : new Range(-INFINITY, 0);
      default -> ANY;
    };
  }

  private static Range circular(Op op, Range angle) {
    boolean isMonotone = op != Op.COS || angle.low >= 0 || angle.high <= 0;
    if (isMonotone && angle.low >= -Math.PI / 2 && angle.high <= Math.PI / 2) {
      return angle.through(op);
    }
    if (op == Op.SIN && angle.low >= 0 && angle.high <= Math.PI) {
      return new Range(0, 1);
    }
    return op == Op.TAN ? ANY : new Range(-1, 1);
  }
}
