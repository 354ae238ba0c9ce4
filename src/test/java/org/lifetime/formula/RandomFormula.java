package org.lifetime.formula;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/**
 * A random formula in x, a, b and c, as text and as a function that Commons Math differentiates,
 * which shares nothing with the engine. Every part of it is positive.
 */
record RandomFormula(String text, Function<DerivativeStructure[], DerivativeStructure> function) {
  static final List<String> NAMES = List.of("a", "b", "c");

  static RandomFormula draw(Random random, int depth) {
    if (depth == 0) {
      return leaf(random);
    }
    RandomFormula p = draw(random, depth - 1);
    RandomFormula q = draw(random, random.nextInt(depth));
    return switch (random.nextInt(16)) {
      case 0, 1 -> new RandomFormula(p.with("(%s + %s)", q), v -> p.at(v).add(q.at(v)));
      case 2, 3 -> new RandomFormula(p.with("[%s*%s]", q), v -> p.at(v).multiply(q.at(v)));
      case 4 -> new RandomFormula(p.with("{%s/%s}", q), v -> p.at(v).divide(q.at(v)));
      case 5 -> new RandomFormula(p.with("(%s^atan(%s))", q), v -> p.at(v).pow(q.at(v).atan()));
      case 6 ->
          new RandomFormula(
              p.with("(%1$s/(%1$s+%2$s))", q), v -> p.at(v).divide(p.at(v).add(q.at(v))));
      case 7 ->
          new RandomFormula(
              p.with("ifelse(x < 1, %s, %s)", q), v -> v[3].getValue() < 1 ? p.at(v) : q.at(v));
      case 8 -> p.through("(1-exp(-%s))", u -> u.negate().expm1().negate());
      case 9 -> p.through("log(1+%s)", DerivativeStructure::log1p);
      case 10 -> p.through("e^-atan(%s)", u -> u.atan().negate().exp());
      case 11 -> p.through("sqrt(%s)", DerivativeStructure::sqrt);
      case 12 -> p.through("(%s^2)", u -> u.multiply(u));
      case 13 -> p.through("(1-1/(1+%s))", u -> u.divide(u.add(1)));
      case 14 -> p.through("cos(atan(%s))", u -> u.atan().cos());
      default ->
          p.through("tan(asin(sin(atan(%s))/2))", u -> u.atan().sin().divide(2).asin().tan());
    };
  }

  private static RandomFormula leaf(Random random) {
    int which = random.nextInt(6);
    if (which == 5) {
      return new RandomFormula("1.5", v -> v[0].createConstant(1.5));
    }
    return new RandomFormula(which < 3 ? NAMES.get(which) : "x", v -> v[Math.min(which, 3)]);
  }

  private String with(String format, RandomFormula other) {
    return format.formatted(text, other.text);
  }

  private RandomFormula through(String format, UnaryOperator<DerivativeStructure> outer) {
    return new RandomFormula("(" + format.formatted(text) + ")", v -> outer.apply(at(v)));
  }

  /** The arguments are a, b, c and x. */
  DerivativeStructure at(DerivativeStructure... arguments) {
    return function.apply(arguments);
  }

  Expr parsed() {
    return Formula.parse(text, NAMES).expr();
  }
}
