package org.lifetime.formula;

import java.util.List;

/** Expressions compiled for evaluation row by row. Immutable, and shared between threads. */
public final class Program {
  final Lazy<Tape> quick;
  final Lazy<Tape> wide;
  final Lazy<Plan> plan;

  private Program(List<Expr> outputs) {
    quick = new Lazy<>(() -> Tape.pointwise(Tier.QUICK.resolve(outputs), Tier.QUICK));
    wide = new Lazy<>(() -> Tape.pointwise(Tier.WIDE.resolve(outputs), Tier.WIDE));
    plan = new Lazy<>(() -> Plan.ofColumns(Tier.QUICK.resolve(outputs)));
  }

  public static Program compile(List<Expr> outputs) {
    return new Program(List.copyOf(outputs));
  }

  /** One per thread; cheap to create. */
  public Evaluator evaluator() {
    return new Evaluator(this);
  }
}
