package org.lifetime.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rewrites a formula as people spell it into one that keeps its digits in both tails. */
final class Spellings {
  private final Map<Expr, Expr> rewritten = new HashMap<>();
  private final Logs logs;

  Spellings(Ranges ranges) {
    logs = new Logs(ranges, this::value);
  }

  Logs logs() {
    return logs;
  }

  Expr value(Expr e) {
    return value(e, false);
  }

  /**
   * The same, for the formula that defines a family. Whatever it takes the logarithm of is from
   * then on known to be positive, unless a branch may skip that logarithm.
   */
  Expr definition(Expr e) {
    return value(e, Graph.order(List.of(e)).stream().noneMatch(node -> node.is(Op.SELECT)));
  }

  private Expr value(Expr e, boolean learnsSigns) {
    for (Expr node : Graph.order(List.of(e), this::isSettled, Expr::args)) {
      Expr[] args = node.args().stream().map(this::settled).toArray(Expr[]::new);
      if (learnsSigns && node.is(Op.LOG)) {
        logs.assumeNonnegative(args[0]);
      }
      Expr safe = rule(node, args);
      rewritten.put(node, safe);
      rewritten.putIfAbsent(safe, safe);
    }
    return settled(e);
  }

  private boolean isSettled(Expr node) {
    return node.is(Op.EITHER) || rewritten.containsKey(node);
  }

  private Expr settled(Expr node) {
    return rewritten.getOrDefault(node, node);
  }

  private Expr rule(Expr node, Expr[] args) {
    return switch (node.op()) {
      case LOG -> logs.log(args[0]);
      case LOG1MEXP -> logs.log1mexp(args[0]);
      case LOG1P ->
          Terms.of(args[0]).constant().isConstant(0)
              ? logs.log(sum(args[0].plus(1)))
              : logs.log1p(args[0]);
      case ADD, SUBTRACT -> sum(Simplify.rebuild(node, args));
      case MULTIPLY, DIVIDE -> product(Simplify.rebuild(node, args));
      default -> Simplify.rebuild(node, args);
    };
  }

  /** A product with an exponential factor may be in range although that factor is not. */
  private Expr product(Expr product) {
    if (product.is(Op.NEGATE)) {
      return product(product.arg(0)).negate();
    }
    if (!isProduct(product) || product.args().stream().noneMatch(Spellings::isExponential)) {
      return product;
    }
    Logs.Split split = logs.split(product);
    return Expr.either(product, split.rest().times(split.log().toExpr().exp()));
  }

  private static boolean isProduct(Expr e) {
    return e.is(Op.MULTIPLY) || e.is(Op.DIVIDE);
  }

  private static boolean isExponential(Expr e) {
    return e.is(Op.EXP) || e.is(Op.ODDS) || (e.is(Op.EITHER) && isProduct(e.plain()));
  }

  /** Cancels like terms, and pairs a constant with a term that it could cancel against. */
  private Expr sum(Expr sum) {
    Terms terms = Terms.of(sum);
    Expr constant = terms.constant();
    Terms rest = terms.without(Expr.ONE);
    for (Expr atom : rest.atoms()) {
      Expr paired = null;
      if (rest.coefficient(atom).equals(constant.negate())) {
        paired = rest.size() == 1 || atom.is(Op.EXP) ? oneMinus(atom) : null;
      } else if (rest.coefficient(atom).equals(constant) && atom.is(Op.EXPM1)) {
        paired = atom.arg(0).exp();
      }
      if (paired != null) {
        return rest.without(atom).toExpr().plus(constant.times(paired));
      }
    }
    boolean cancelled =
        (sum.is(Op.ADD) || sum.is(Op.SUBTRACT))
            && terms.size() < Terms.of(sum.arg(0)).size() + Terms.of(sum.arg(1)).size();
    return cancelled ? terms.toExpr() : sum;
  }

  /** 1 − e with no cancellation, where a way is known. */
  private @Nullable Expr oneMinus(Expr e) {
    Expr form = e.plain();
    return switch (form.op()) {
      case EXP -> oneMinusExp(form.arg(0));
      case COS -> form.arg(0).times(0.5).apply(Op.SIN).square().times(2);
      case SELECT ->
          Expr.select(
              form.arg(0), sum(Expr.ONE.minus(form.arg(1))), sum(Expr.ONE.minus(form.arg(2))));
      case DIVIDE -> {
        Expr difference = Logs.cancellingDifference(form.arg(1), form.arg(0));
        yield difference == null ? oneMinusProduct(e) : value(difference.over(form.arg(1)));
      }
      case MULTIPLY, SQRT -> oneMinusProduct(e);
      default -> null;
    };
  }

  private Expr oneMinusExp(Expr a) {
    Expr log = logs.log1mexp(a);
    return log.plain().equals(a.log1mexp()) && !a.is(Op.LOG1MEXP) ? a.expm1().negate() : log.exp();
  }

  /** A plain product such as x/θ is left alone: its logarithm is no more exact than it is. */
  private @Nullable Expr oneMinusProduct(Expr product) {
    Logs.Split split = logs.split(product);
    boolean gains = split.log().atoms().stream().anyMatch(atom -> !isPlainLog(atom));
    return gains && split.rest().isConstant(1) ? oneMinusExp(split.log().toExpr()) : null;
  }

  private static boolean isPlainLog(Expr atom) {
    return atom.plain().is(Op.LOG) || atom.is(Op.CONSTANT);
  }
}
