package org.lifetime.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifetime.formula.Factoring.Scaled;
import org.lifetime.formula.Step.Kind;

/**
 * Chooses the step that computes each column. A product or a scaling that only one step reads is
 * folded into that step, which saves a pass and changes no bit.
 */
final class Recipes {
  /** A kind of step with its columns a, b, ... and its numbers s and t. */
  record Recipe(Kind kind, List<Expr> columns, List<Expr> numbers) {
    /** The columns to be computed first: the column of ones is always there. */
    List<Expr> inputs() {
      return columns.stream().filter(column -> !column.isConstant(1)).toList();
    }
  }

  private final Map<Expr, Recipe> unfolded = new HashMap<>();
  private final Map<Expr, Recipe> folded = new HashMap<>();
  private final Map<Expr, Integer> readers = new HashMap<>();

  Recipes(List<Expr> roots) {
    roots.forEach(root -> readers.merge(root, 1, Integer::sum));
    for (Expr node : Graph.order(roots, node -> false, node -> unfolded(node).inputs())) {
      unfolded(node).inputs().forEach(input -> readers.merge(input, 1, Integer::sum));
    }
  }

  Recipe of(Expr node) {
    return folded.computeIfAbsent(node, this::fold);
  }

  private Recipe unfolded(Expr node) {
    return unfolded.computeIfAbsent(node, Recipes::choose);
  }

  private static Recipe choose(Expr node) {
    if (node.is(Op.TOTAL)) {
      return new Recipe(Kind.TOTAL, node.args(), List.of());
    }
    Scaled whole = Scaled.of(node);
    if (!whole.row().equals(node)) {
      return affine(whole.scale(), whole.row(), Expr.ZERO, Expr.ONE);
    }
    return switch (node.op()) {
      case COLUMN -> new Recipe(Kind.LOAD, List.of(), List.of());
      case ADD -> sum(Scaled.of(node.arg(0)), Scaled.of(node.arg(1)));
      case SUBTRACT -> sum(Scaled.of(node.arg(0)), Scaled.of(node.arg(1).negate()));
      case MULTIPLY -> affine(Expr.ONE, node.arg(0), Expr.ZERO, node.arg(1));
      case DIVIDE -> new Recipe(Kind.RECIPROCAL, List.of(node.arg(1)), List.of());
      case EXP, EXPM1, ODDS -> function(Kind.EXPONENTIAL, Scaled.of(node.arg(0)));
      case LOG, LOG1P -> function(Kind.LOGARITHM, Scaled.of(node.arg(0)));
      case SELECT -> new Recipe(Kind.SELECT, node.args(), List.of());
      case CALL -> new Recipe(Kind.CALL, node.args(), List.of());
      case CONSTANT -> affine(node, Expr.ONE, Expr.ZERO, Expr.ONE);
      default -> new Recipe(Kind.OTHER, node.args(), List.of());
    };
  }

  private static Recipe function(Kind kind, Scaled argument) {
    return new Recipe(kind, List.of(argument.row()), List.of(argument.scale()));
  }

  private static Recipe affine(Expr s, Expr a, Expr t, Expr b) {
    return new Recipe(Kind.AFFINE, List.of(a, b), List.of(s, t));
  }

  private static Recipe sum(Scaled a, Scaled b) {
    if (!b.row().variesByRow()) {
      return affine(a.scale(), a.row(), b.scale(), Expr.ONE);
    }
    if (!a.row().variesByRow()) {
      return sum(b, a);
    }
    return new Recipe(
        Kind.LINEAR, List.of(a.row(), Expr.ONE, b.row(), Expr.ONE), List.of(a.scale(), b.scale()));
  }

  private Recipe fold(Expr node) {
    Recipe recipe = unfolded(node);
    List<Expr> columns = recipe.columns;
    if (recipe.kind == Kind.LINEAR) {
      List<Expr> factors = new ArrayList<>(factors(columns.get(0), node));
      factors.addAll(factors(columns.get(2), node));
      return new Recipe(Kind.LINEAR, factors, recipe.numbers);
    }
    for (int i = 0; i < columns.size(); i++) {
      Expr column = columns.get(i);
      Expr other = columns.size() == 2 ? columns.get(1 - i) : Expr.ONE;
      if (recipe.kind == Kind.TOTAL && !factors(column, node).contains(column)) {
        return new Recipe(Kind.TOTAL, List.of(column.arg(0), column.arg(1), other), List.of());
      }
      if (isProduct(node) && isFoldable(column, node)) {
        Recipe inner = unfolded(column);
        if (inner.kind == Kind.AFFINE && inner.columns.get(1).isConstant(1)) {
          return new Recipe(Kind.AFFINE, List.of(inner.columns.get(0), other), inner.numbers);
        }
      }
    }
    return recipe;
  }

  private List<Expr> factors(Expr column, Expr reader) {
    return isProduct(column) && isFoldable(column, reader)
        ? column.args()
        : List.of(column, Expr.ONE);
  }

  private static boolean isProduct(Expr e) {
    return e.is(Op.MULTIPLY) && e.arg(0).variesByRow() && e.arg(1).variesByRow();
  }

  /** Work on the data alone stays where it is done once. */
  private boolean isFoldable(Expr column, Expr reader) {
    return readers.getOrDefault(column, 0) == 1 && column.hasParameters() == reader.hasParameters();
  }
}
