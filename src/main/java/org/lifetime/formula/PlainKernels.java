package org.lifetime.formula;

/** Kernels for any JVM. The compiler vectorises the arithmetic ones by itself. */
final class PlainKernels implements Kernels {
  static final Kernels INSTANCE = new PlainKernels();

  private PlainKernels() {}

  @Override
  public void affine(double s, double[] a, double t, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * s + t;
    }
  }

  @Override
  public void linear(double s, double[] a, double t, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * s + b[i] * t;
    }
  }

  @Override
  public void product(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  @Override
  public void reciprocal(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = RECIPROCAL_GUARD / a[i] * (1 / RECIPROCAL_GUARD);
    }
  }

  @Override
  public void exp(double s, double[] a, double[] out, int n) {
    exponential(s, a, 0, out, n);
  }

  @Override
  public void expm1(double s, double[] a, double[] out, int n) {
    exponential(s, a, 1, out, n);
  }

  private static void exponential(double s, double[] a, double less, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i] * s;
      if (x < -Elementary.EXP_RANGE) {
        out[i] = 0 - less;
      } else {
        out[i] = x <= Tier.LARGEST_EXPONENT ? Elementary.reducedExp(x, less) : Double.NaN;
      }
    }
  }

  @Override
  public void odds(double s, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i] * -s;
      if (x > Elementary.EXP_RANGE) {
        out[i] = 0;
      } else {
        out[i] = x >= Tier.TINY ? 1 / Elementary.reducedExp(x, 1) : Double.NaN;
      }
    }
  }

  @Override
  public void log(double s, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i] * s;
      out[i] = x >= Tier.TINY && x < 1e300 ? Elementary.reducedLog(x) : Double.NaN;
    }
  }

  @Override
  public void log1p(double s, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i] * s;
      out[i] = x > -1 && x < 1e300 ? Elementary.reducedLog1p(x) : Double.NaN;
    }
  }

  @Override
  public double sum(double[] a, int n) {
    return dot(a, Machine.ONES, n);
  }

  @Override
  public double dot(double[] a, double[] b, int n) {
    double p0 = 0;
    double p1 = 0;
    double p2 = 0;
    double p3 = 0;
    double p4 = 0;
    double p5 = 0;
    double p6 = 0;
    double p7 = 0;
    int whole = n & -PARTS;
    for (int i = 0; i < whole; i += PARTS) {
      p0 += a[i] * b[i];
      p1 += a[i + 1] * b[i + 1];
      p2 += a[i + 2] * b[i + 2];
      p3 += a[i + 3] * b[i + 3];
      p4 += a[i + 4] * b[i + 4];
      p5 += a[i + 5] * b[i + 5];
      p6 += a[i + 6] * b[i + 6];
      p7 += a[i + 7] * b[i + 7];
    }
    double tail = 0;
    for (int i = whole; i < n; i++) {
      tail += a[i] * b[i];
    }
    return (((p0 + p4) + (p2 + p6)) + ((p1 + p5) + (p3 + p7))) + tail;
  }
}
