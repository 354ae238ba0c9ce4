package org.lifetime.goodness;

/** The distances between a model and the data that are tested. */
public enum Statistic {
  /** Kolmogorov-Smirnov: the largest gap. */
  KS,
  /** Cramér-von Mises. */
  CVM,
  /** Anderson-Darling. */
  AD,
  /** Right-tail Anderson-Darling. */
  RAD
}
