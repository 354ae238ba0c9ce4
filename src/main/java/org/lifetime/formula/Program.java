package org.lifetime.formula;

import java.util.List;

/** Expressions compiled for evaluation row by row. Immutable, and shared between threads. */
public final class Program {
  final int size;
  final Lazy<Variants<Tape>> quick;
  final Lazy<Variants<Tape>> wide;
  final Lazy<Variants<Plan>> plan;

  private Program(List<Expr> outputs) {
    size = outputs.size();
    quick = Variants.of(outputs, Tier.QUICK, roots -> Tape.pointwise(roots, Tier.QUICK));
    wide = Variants.of(outputs, Tier.WIDE, roots -> Tape.pointwise(roots, Tier.WIDE));
    plan = Variants.of(outputs, Tier.QUICK, Plan::ofColumns);
  }

  public static Program compile(List<Expr> outputs) {
    return new Program(List.copyOf(outputs));
  }

  /** One per thread; cheap to create. */
  public Evaluator evaluator() {
    return new Evaluator(this);
  }
}
