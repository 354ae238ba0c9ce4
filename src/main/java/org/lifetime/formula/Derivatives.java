package org.lifetime.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Symbolic derivatives by one variable. The rules divide before they multiply, so that a derivative
 * overflows no sooner than the function does.
 */
final class Derivatives {
  private final Expr variable;
  private final Map<Expr, Expr> known = new HashMap<>();

  private final boolean quickOnly;

  private Derivatives(Expr variable, Expr seed, boolean quickOnly) {
    this.quickOnly = quickOnly;
    this.variable = variable;
    known.put(variable, seed);
  }

  static Derivatives by(Variable by) {
    Expr parameter = Expr.parameter(by.parameter());
    return new Derivatives(parameter, by.logarithmic() ? parameter : Expr.ONE, false);
  }

  static Derivatives byTime() {
    return new Derivatives(Expr.column(0), Expr.ONE, false);
  }

  /** Differentiates the quick forms alone, for a caller that makes the result tail-safe itself. */
  static Derivatives plainByTime() {
    return new Derivatives(Expr.column(0), Expr.ONE, true);
  }

  Expr of(Expr root) {
    for (Expr node :
        Graph.order(List.of(root), this::isSettled, quickOnly ? Graph::plainArgs : Expr::args)) {
      known.put(node, rule(node));
    }
    return d(root);
  }

  private boolean isSettled(Expr node) {
    boolean depends =
        variable.is(Op.COLUMN) ? node.variesByRow() : node.dependsOnParameter(variable.index());
    return !depends || known.containsKey(node);
  }

  private Expr d(Expr node) {
    return known.getOrDefault(node, Expr.ZERO);
  }

  private Expr rule(Expr node) {
    if (node.arity() == 0) {
      return Expr.ZERO;
    }
    Expr a = node.arg(0);
    Expr b = node.arg(Math.min(1, node.arity() - 1));
    Expr da = d(a);
    return switch (node.op()) {
      case ADD -> da.plus(d(b));
      case SUBTRACT -> da.minus(d(b));
      case MULTIPLY -> a.equals(b) ? a.times(da).times(2) : da.times(b).plus(a.times(d(b)));
      case DIVIDE -> da.over(b).minus(node.times(d(b).over(b)));
      case NEGATE -> da.negate();
      case EXP -> a.is(Op.CALL) ? throughCall(a, true) : node.times(da);
      case EXPM1 -> a.exp().times(da);
      case LOG -> da.over(a);
      case LOG1P -> da.over(a.plus(1));
      case LOG1MEXP -> a.apply(Op.ODDS).times(da).negate();
      case ODDS -> node.times(da).times(node.plus(1));
      case LOGSUMEXP -> a.minus(node).exp().times(da).plus(b.minus(node).exp().times(d(b)));
      case SQRT -> da.over(node).times(0.5);
      case SIN -> a.apply(Op.COS).times(da);
      case COS -> a.apply(Op.SIN).times(da).negate();
      case TAN -> node.square().plus(1).times(da);
      case ASIN -> da.over(Expr.ONE.minus(a).times(a.plus(1)).sqrt());
      case ATAN -> da.over(a.square().plus(1));
      case SELECT -> Expr.select(a, d(b), d(node.arg(2)));
      case EITHER -> quickOnly ? da : Expr.either(da, d(b));
      case CALL -> throughCall(node, false);
      default -> throw new IllegalStateException("No derivative of " + node.op());
    };
  }

  /** The derivative of a call, or of its exponential. */
  private Expr throughCall(Expr call, boolean ofExp) {
    Expr sum = Expr.ZERO;
    for (int i = 0; i < call.arity(); i++) {
      Expr inner = d(call.arg(i));
      if (!inner.isConstant(0)) {
        sum = sum.plus(partial(call, i, ofExp).times(inner));
      }
    }
    return sum;
  }

  /** By time a closed-form density is preferred: the call then cancels out of ln f. */
  private Expr partial(Expr call, int argument, boolean ofExp) {
    Primitive primitive = call.primitive();
    Expr density =
        variable.is(Op.COLUMN) ? primitive.density(call.index(), argument, call.args()) : null;
    if (density != null) {
      return ofExp ? density : density.over(call.exp());
    }
    Expr partial = primitive.partial(call.index(), argument, call.args());
    return ofExp ? call.exp().times(partial) : partial;
  }
}
