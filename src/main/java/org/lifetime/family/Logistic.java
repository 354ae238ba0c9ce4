package org.lifetime.family;

import static org.lifetime.family.Scales.values;

/** Like the normal, with exponential tails. */
final class Logistic {
  static final Family FAMILY =
      Family.define("logistic", "Logistic")
          .real("location")
          .positive("scale")
          .on(Support.REAL)
          .cdf("1/(1 + exp(-(x - location)/scale))")
          .help("Symmetric like the normal, with heavier tails. It gives negative times a share.")
          .linearPaper(Scales::logit, line -> values(line.location(), line.scale()))
          .quantile((v, h) -> v[0] + v[1] * Scales.logitAt(h))
          .build();

  private Logistic() {}
}
