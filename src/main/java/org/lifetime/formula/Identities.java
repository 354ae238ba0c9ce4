package org.lifetime.formula;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Proves identities such as w + (1 − w) = 1. Arithmetic is done exactly, modulo a large prime, and
 * everything else stands for an unrelated random number. Unlike a trial in doubles, this never
 * takes a very small quantity for 0.
 */
final class Identities {
  /** The first after 3^80. Under a Mersenne prime, large powers of two would equal 1. */
  private static final BigInteger PRIME = new BigInteger("147808829414345923316083210206383297621");

  private final Map<Expr, BigInteger> residues = new HashMap<>();
  private final Map<List<Object>, BigInteger> unknowns = new HashMap<>();
  private final Random random = new Random(1);

  /** Whether a and b are equal for all values of the parameters. */
  boolean areEqual(Expr a, Expr b) {
    if (a.is(Op.CONSTANT) && b.is(Op.CONSTANT)) {
      // Constants are folded in doubles, where 0.1 + 0.2 + 0.7 need not be 1.
      return Math.abs(a.number() - b.number()) <= 4 * Math.ulp(a.number());
    }
    for (Expr node : Graph.order(List.of(a, b), residues::containsKey, Expr::args)) {
      residues.put(node, residue(node).mod(PRIME));
    }
    return Graph.lookUp(residues, a).equals(residues.get(b));
  }

  private BigInteger residue(Expr node) {
    List<BigInteger> args = node.args().stream().map(arg -> Graph.lookUp(residues, arg)).toList();
    return switch (node.op()) {
      case CONSTANT -> Double.isFinite(node.number()) ? exactly(node.number()) : unknown(node);
      case PARAMETER, COLUMN -> unknown(node);
      case ADD -> args.get(0).add(args.get(1));
      case SUBTRACT -> args.get(0).subtract(args.get(1));
      case MULTIPLY -> args.get(0).multiply(args.get(1));
      case DIVIDE ->
          args.get(1).signum() == 0
              ? unknown(node)
              : args.get(0).multiply(args.get(1).modInverse(PRIME));
      case NEGATE -> args.get(0).negate();
      case EITHER -> args.get(0);
      case EXP -> exp(args.get(0));
      case EXPM1 -> exp(args.get(0)).subtract(BigInteger.ONE);
      case LOG -> log(args.get(0));
      case LOG1P -> log(args.get(0).add(BigInteger.ONE));
      case LOG1MEXP -> log(BigInteger.ONE.subtract(exp(args.get(0))));
      case CALL -> unknown(node.primitive(), node.index(), args);
      default -> unknown(node.op(), args);
    };
  }

  private BigInteger exp(BigInteger a) {
    return a.signum() == 0 ? BigInteger.ONE : invertible(Op.EXP, a, Op.LOG);
  }

  private BigInteger log(BigInteger a) {
    BigInteger reduced = a.mod(PRIME);
    return reduced.equals(BigInteger.ONE) ? BigInteger.ZERO : invertible(Op.LOG, reduced, Op.EXP);
  }

  private BigInteger invertible(Op function, BigInteger argument, Op inverse) {
    BigInteger value = unknown(function, argument);
    unknowns.putIfAbsent(List.of(inverse, value), argument);
    return value;
  }

  private BigInteger unknown(Object... key) {
    return unknowns.computeIfAbsent(List.of(key), fresh -> new BigInteger(126, random));
  }

  private static BigInteger exactly(double number) {
    int exponent = Math.getExponent(number) - 52;
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(number, -exponent));
    return digits.multiply(BigInteger.TWO.modPow(BigInteger.valueOf(exponent), PRIME));
  }
}
