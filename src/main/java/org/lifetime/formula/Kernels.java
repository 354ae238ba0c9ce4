package org.lifetime.formula;

/**
 * The quick tier's loops over the first n rows of buffers that are {@link Machine#BLOCK} long. The
 * rows after those may be overwritten. Every implementation gives the same bits.
 */
interface Kernels {
  /**
   * A sum is kept in this many interleaved parts, whatever the width of the processor's vectors.
   */
  int PARTS = 8;

  /** Dividing this overflows just where the divisor is below {@link Tier#TINY}. */
  double RECIPROCAL_GUARD = 0x1p524;

  void affine(double s, double[] a, double t, double[] out, int n);

  void linear(double s, double[] a, double t, double[] b, double[] out, int n);

  void product(double[] a, double[] b, double[] out, int n);

  void reciprocal(double[] a, double[] out, int n);

  void exp(double s, double[] a, double[] out, int n);

  void expm1(double s, double[] a, double[] out, int n);

  void odds(double s, double[] a, double[] out, int n);

  void log(double s, double[] a, double[] out, int n);

  void log1p(double s, double[] a, double[] out, int n);

  double sum(double[] a, int n);

  double dot(double[] a, double[] b, int n);
}
