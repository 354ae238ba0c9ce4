package org.lifetime.formula;

import java.util.List;

/**
 * Derives all of a distribution's curves from one of them, accurate in both tails. One instance
 * serves one family, on one thread.
 */
public final class LogSpace {
  private static final int MOST_LIMITS = 4;

  private final Spellings spellings;
  private final Logs logs;
  private final Derivatives slopes = Derivatives.plainByTime();

  /** Each end of the support is a constant, perhaps infinite, or a parameter. */
  public LogSpace(List<Sign> signs, Expr lower, Expr upper) {

    spellings = new Spellings(new Ranges(signs, lower, upper));
    logs = spellings.logs();
  }

  /** The tail-safe spelling of any expression. */
  public Expr value(Expr e) {
    return spellings.value(e);
  }

  public Curves fromCdf(Expr cdf) {
    Expr safe = spellings.definition(cdf);
    Expr logCdf = logOfProbability(safe);
    Expr survival = value(Expr.ONE.minus(safe));
    Expr logSurvival = logOfComplement(survival, logCdf);
    // The derivative is shorter on the side that the formula computes before it subtracts from 1.
    Expr logDensity =
        logCdf.plain().is(Op.LOG1MEXP) ? logDensity(logSurvival, -1) : logDensity(logCdf, 1);
    return curves(safe, survival, logCdf, logSurvival, logDensity);
  }

  public Curves fromSurvival(Expr survival) {
    Expr safe = spellings.definition(survival);
    Expr logSurvival = logOfProbability(safe);
    Expr cdf = value(Expr.ONE.minus(safe));
    Expr logCdf = logOfComplement(cdf, logSurvival);
    Expr logDensity =
        logSurvival.plain().is(Op.LOG1MEXP) ? logDensity(logCdf, 1) : logDensity(logSurvival, -1);
    return curves(cdf, safe, logCdf, logSurvival, logDensity);
  }

  public Curves fromCumulativeHazard(Expr cumulativeHazard) {
    return fromSurvival(cumulativeHazard.negate().exp());
  }

  /** For a family, such as a mixture, in which neither tail follows accurately from the other. */
  public Curves fromBoth(Expr cdf, Expr survival) {
    Curves left = fromCdf(cdf);
    Curves right = fromSurvival(survival);
    Expr isLeft = Expr.constant(-1).minus(left.logCdf());
    Expr logCumulativeHazard =
        Expr.select(isLeft, left.logCumulativeHazard(), right.logCumulativeHazard());
    return new Curves(
        left.cdf(),
        right.survival(),
        left.logCdf(),
        right.logSurvival(),
        logCumulativeHazard,
        right.logDensity(),
        right.logHazard());
  }

  /** The same curves with the density as given, where that is simpler than the derived one. */
  public Curves withDensity(Curves curves, Expr density) {
    Expr logDensity = logs.log(value(density));
    return with(curves, logDensity, logHazard(logDensity, curves.logSurvival()));
  }

  public Curves withHazard(Curves curves, Expr hazard) {
    Expr logHazard = logs.log(value(hazard));
    return with(curves, collected(logHazard.plus(curves.logSurvival())), logHazard);
  }

  private static Curves with(Curves c, Expr logDensity, Expr logHazard) {
    return new Curves(
        c.cdf(),
        c.survival(),
        c.logCdf(),
        c.logSurvival(),
        c.logCumulativeHazard(),
        logDensity,
        logHazard);
  }

  private Curves curves(Expr cdf, Expr survival, Expr logCdf, Expr logSurvival, Expr logDensity) {
    return new Curves(
        cdf,
        survival,
        logCdf,
        logSurvival,
        logs.log(logSurvival.negate()),
        logDensity,
        logHazard(logDensity, logSurvival));
  }

  private Expr logOfProbability(Expr probability) {
    logs.assumeNonnegative(probability);
    return logs.log(probability);
  }

  private Expr logOfComplement(Expr complement, Expr logProbability) {
    Expr form = complement.is(Op.NEGATE) ? complement.arg(0) : complement;
    boolean isBareDifference =
        (form.is(Op.ADD) || form.is(Op.SUBTRACT)) && Terms.of(complement).constant().isConstant(1);
    return isBareDifference ? logs.log1mexp(logProbability) : logOfProbability(complement);
  }

  /** f = ±G · (ln G)′, where G is F or S. */
  private Expr logDensity(Expr logTail, int direction) {
    return collected(logTail.plus(logs.log(value(slopes.of(logTail).times(direction)))));
  }

  private static Expr collected(Expr sum) {
    return Terms.ofLogs(sum).toExpr();
  }

  private static Expr logHazard(Expr logDensity, Expr logSurvival) {
    return difference(Terms.ofLogs(logDensity), Terms.ofLogs(logSurvival), MOST_LIMITS);
  }

  /** Where a term of b has gone to its limit, that limit may cancel against a exactly. */
  private static Expr difference(Terms a, Terms b, int limits) {
    Terms difference = a.minus(b);
    Expr direct = difference.toExpr();
    for (Expr atom : b.atoms()) {
      boolean hasLimit = atom.is(Op.EITHER) && atom.arg(1).is(Op.SELECT);
      if (limits > 0 && hasLimit && difference.atoms().contains(atom)) {
        Expr branch = atom.arg(1);
        Terms atLimit = b.without(atom).plus(b.coefficient(atom), Terms.ofLogs(branch.arg(1)));
        return Expr.either(
            direct, Expr.select(branch.arg(0), difference(a, atLimit, limits - 1), direct));
      }
    }
    return direct;
  }
}
