package org.lifetime.formula;

/** The constructors of expressions: they fold constants and move signs outwards. */
final class Simplify {
  private static final int LARGEST_WHOLE_POWER = 64;

  private Simplify() {}

  /** The same kind of node on other arguments. */
  static Expr rebuild(Expr node, Expr... args) {
    return switch (node.op()) {
      case CONSTANT, PARAMETER, COLUMN -> node;
      case ADD -> add(args[0], args[1]);
      case SUBTRACT -> subtract(args[0], args[1]);
      case MULTIPLY -> multiply(args[0], args[1]);
      case DIVIDE -> divide(args[0], args[1]);
      case SELECT -> select(args[0], args[1], args[2]);
      case EITHER -> Expr.either(args[0], args[1]);
      case CALL -> Expr.call(node.primitive(), node.index(), args);
      case LOGSUMEXP, TOTAL -> Expr.node(node.op(), args);
      default -> unary(node.op(), args[0]);
    };
  }

  static Expr add(Expr a, Expr b) {
    if (a.isConstant(0) || b.isConstant(0)) {
      return a.isConstant(0) ? b : a;
    }
    if (b.is(Op.NEGATE)) {
      return subtract(a, b.arg(0));
    }
    return a.is(Op.NEGATE) ? subtract(b, a.arg(0)) : commutative(Op.ADD, a, b);
  }

  static Expr subtract(Expr a, Expr b) {
    if (a.isConstant(0) || b.isConstant(0)) {
      return b.isConstant(0) ? a : b.negate();
    }
    if (a.equals(b) && !a.is(Op.CONSTANT)) {
      return Expr.ZERO;
    }
    if (b.is(Op.NEGATE)) {
      return add(a, b.arg(0));
    }
    return a.is(Op.NEGATE) ? add(a.arg(0), b).negate() : binary(Op.SUBTRACT, a, b);
  }

  static Expr multiply(Expr a, Expr b) {
    if (b.is(Op.CONSTANT) && !a.is(Op.CONSTANT)) {
      return multiply(b, a);
    }
    if (a.is(Op.CONSTANT) && !b.is(Op.CONSTANT)) {
      if (a.number() == 0 || a.number() == 1) {
        return a.number() == 0 ? a : b;
      }
      if (a.number() < 0) {
        return multiply(a.negate(), b).negate();
      }
    }
    if (a.is(Op.NEGATE)) {
      return multiply(a.arg(0), b).negate();
    }
    return b.is(Op.NEGATE) ? multiply(a, b.arg(0)).negate() : commutative(Op.MULTIPLY, a, b);
  }

  static Expr divide(Expr a, Expr b) {
    if (a.is(Op.CONSTANT) && b.is(Op.CONSTANT)) {
      return Expr.constant(a.number() / b.number());
    }
    if (a.isConstant(0) || b.isConstant(1)) {
      return a;
    }
    if (a.equals(b)) {
      return Expr.ONE;
    }
    if (isNegative(a)) {
      return divide(a.negate(), b).negate();
    }
    return isNegative(b) ? divide(a, b.negate()).negate() : Expr.node(Op.DIVIDE, a, b);
  }

  private static boolean isNegative(Expr e) {
    return e.is(Op.NEGATE) || (e.is(Op.CONSTANT) && e.number() < 0);
  }

  static Expr power(Expr base, Expr exponent) {
    if (exponent.is(Op.CONSTANT)) {
      double p = exponent.number();
      if (base.is(Op.CONSTANT)) {
        return Expr.constant(StrictMath.pow(base.number(), p));
      }
      if (p == 0.5) {
        return base.sqrt();
      }
      if (p == Math.rint(p) && Math.abs(p) <= LARGEST_WHOLE_POWER && !base.is(Op.EXP)) {
        Expr power = wholePower(base, (int) Math.abs(p));
        return p < 0 ? Expr.ONE.over(power) : power;
      }
    }
    return exponent.times(base.log()).exp();
  }

  private static Expr wholePower(Expr base, int p) {
    if (p == 0) {
      return Expr.ONE;
    }
    Expr even = wholePower(base, p / 2).square();
    return p % 2 == 0 ? even : even.times(base);
  }

  static Expr unary(Op op, Expr a) {
    if (a.is(Op.CONSTANT)) {
      return Expr.constant(op.apply(a.number(), 0));
    }
    boolean undoes =
        (op == Op.NEGATE && a.is(Op.NEGATE))
            || (op == Op.LOG && a.is(Op.EXP))
            || (op == Op.EXP && a.is(Op.LOG))
            || (op == Op.LOG1P && a.is(Op.EXPM1))
            || (op == Op.EXPM1 && a.is(Op.LOG1P))
            || (op == Op.LOG1MEXP && a.is(Op.LOG1MEXP));
    return undoes ? a.arg(0) : Expr.node(op, a);
  }

  static Expr select(Expr condition, Expr ifPositive, Expr otherwise) {
    if (condition.is(Op.CONSTANT)) {
      return condition.number() > 0 ? ifPositive : otherwise;
    }
    return ifPositive.equals(otherwise)
        ? otherwise
        : Expr.node(Op.SELECT, condition, ifPositive, otherwise);
  }

  private static Expr commutative(Op op, Expr a, Expr b) {
    return a.precedes(b) ? binary(op, a, b) : binary(op, b, a);
  }

  private static Expr binary(Op op, Expr a, Expr b) {
    return a.is(Op.CONSTANT) && b.is(Op.CONSTANT)
        ? Expr.constant(op.apply(a.number(), b.number()))
        : Expr.node(op, a, b);
  }
}
