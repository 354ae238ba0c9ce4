package org.lifetime.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rearranges quick forms to do less per row. Factors that are the same in every row move outwards,
 * and a sum over rows moves inwards, down to dot products.
 */
final class Factoring {
  /** An expression as a factor that is the same in every row, times one that is not, or 1. */
  record Scaled(Expr scale, Expr row) {
    /** Reads the two factors off a rearranged expression. */
    static Scaled of(Expr e) {
      if (!e.variesByRow()) {
        return new Scaled(e, Expr.ONE);
      }
      if (e.is(Op.NEGATE)) {
        return of(e.arg(0)).times(Expr.ONE.negate());
      }
      for (int i = 0; i < 2 && e.is(Op.MULTIPLY); i++) {
        if (!e.arg(i).variesByRow()) {
          return of(e.arg(1 - i)).times(e.arg(i));
        }
      }
      return new Scaled(Expr.ONE, e);
    }

    Scaled times(Expr factor) {
      return new Scaled(scale.times(factor), row);
    }

    Expr whole() {
      return scale.times(row);
    }
  }

  /** A sum over the rows of a column of data, or 1, times an expression. */
  private record Weighted(Expr weight, Expr term) {}

  private static final int DEEPEST_SUM = 200;

  private final Map<Weighted, Expr> totals = new HashMap<>();

  private Factoring() {}

  static List<Expr> perRow(List<Expr> roots) {
    return Graph.rewrite(roots, Factoring::rule);
  }

  /** Each root's sum over the rows, as an expression in totals. */
  static List<Expr> summed(List<Expr> roots) {
    Factoring factoring = new Factoring();
    return perRow(roots).stream().map(root -> factoring.total(Expr.ONE, root, 0)).toList();
  }

  private static Expr rule(Expr node, Expr[] args) {
    if (!node.variesByRow()) {
      return node;
    }
    return switch (node.op()) {
      case ADD -> sum(Scaled.of(args[0]), Scaled.of(args[1]));
      case SUBTRACT -> sum(Scaled.of(args[0]), Scaled.of(args[1].negate()));
      case MULTIPLY -> product(Scaled.of(args[0]), Scaled.of(args[1]));
      case DIVIDE -> quotient(Scaled.of(args[0]), Scaled.of(args[1]));
      case LOG1MEXP -> args[0].apply(Op.ODDS).log1p().negate();
      default -> Simplify.rebuild(node, args);
    };
  }

  private static Expr sum(Scaled a, Scaled b) {
    if (a.row.equals(b.row)) {
      return a.scale.plus(b.scale).times(a.row);
    }
    if (a.scale.equals(b.scale)) {
      return a.scale.times(a.row.plus(b.row));
    }
    return a.scale.equals(b.scale.negate())
        ? a.scale.times(a.row.minus(b.row))
        : a.whole().plus(b.whole());
  }

  private static Expr product(Scaled a, Scaled b) {
    return a.scale.times(b.scale).times(a.row.times(b.row));
  }

  /** The only division left in a row is a reciprocal, which its users share. */
  private static Expr quotient(Scaled a, Scaled b) {
    Expr row = a.row.equals(b.row) ? Expr.ONE : a.row.times(Expr.ONE.over(b.row));
    return a.scale.over(b.scale).times(row);
  }

  private Expr total(Expr weight, Expr term, int depth) {
    Scaled scaled = Scaled.of(term);
    Weighted key = new Weighted(weight, scaled.row);
    Expr total = totals.get(key);
    if (total == null) {
      total = depth < DEEPEST_SUM ? split(weight, scaled.row, depth + 1) : dot(weight, scaled.row);
      totals.put(key, total);
    }
    return scaled.scale.times(total);
  }

  private Expr split(Expr weight, Expr row, int depth) {
    if (!row.hasParameters() || isShiftedColumn(row)) {
      return dot(weight, row);
    }
    if (row.isSum()) {
      Expr a = total(weight, row.arg(0), depth);
      Expr b = total(weight, row.arg(1), depth);
      return row.is(Op.ADD) ? a.plus(b) : a.minus(b);
    }
    for (int i = 0; i < 2 && row.is(Op.MULTIPLY); i++) {
      if (!row.arg(i).hasParameters()) {
        return total(weight.times(row.arg(i)), row.arg(1 - i), depth);
      }
    }
    return row.is(Op.MULTIPLY) && weight.isConstant(1)
        ? dot(row.arg(0), row.arg(1))
        : dot(weight, row);
  }

  /** x − μ is exact where the two are close, and Σx − nμ is not. */
  private static boolean isShiftedColumn(Expr row) {
    return row.isSum()
        && row.args().stream().allMatch(side -> side.is(Op.COLUMN) || !side.variesByRow());
  }

  private static Expr dot(Expr a, Expr b) {
    if (a.isConstant(1) || b.isConstant(1)) {
      return Expr.node(Op.TOTAL, a.isConstant(1) ? b : a);
    }
    return a.precedes(b) ? Expr.node(Op.TOTAL, a, b) : Expr.node(Op.TOTAL, b, a);
  }
}
