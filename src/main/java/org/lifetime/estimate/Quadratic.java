package org.lifetime.estimate;

import org.lifetime.estimate.Coordinates.Axis;

/**
 * The objective's quadratic model at one point, and the steps that it proposes. A step of 1 changes
 * a positive parameter by a factor of e, so nothing here depends on the unit of time.
 */
final class Quadratic {
  /** Keeps rounding noise from driving steps along a direction in which nothing changes. */
  private static final double RIDGE_DAMPING = 1e-12;

  private static final int DAMPING_TRIALS = 14;

  private final Coordinates coordinates;
  private final Cholesky cholesky;
  private final int[] active;
  private final double[] units;
  private final double[] gradient;
  private final double[] hessian;
  private final double[] damped;
  private final double[] newton;
  private final double[] step;
  private int size;
  private double independence;
  private boolean newtonStep;

  Quadratic(Coordinates coordinates) {
    this.coordinates = coordinates;
    int most = coordinates.size();
    cholesky = new Cholesky(most);
    active = new int[most];
    units = new double[most];
    gradient = new double[most];
    hessian = new double[Cholesky.cells(most)];
    damped = new double[hessian.length];
    newton = new double[most];
    step = new double[most];
  }

  /** Takes the jet at a point, leaving out the coordinates whose bits are set in {@code fixed}. */
  void load(double[] values, double[] jet, int fixed, Extent extent, double objectiveSize) {
    size = 0;
    for (int c = 0; c < coordinates.size(); c++) {
      if ((fixed >> c & 1) == 0) {
        double value = values[coordinates.parameter(c)];
        units[size] =
            switch (coordinates.axis(c)) {
              case LOG -> 1;
              case REAL -> realUnit(value, jet[coordinates.hessianAt(c, c)], objectiveSize);
              default -> value - coordinates.wall(c, extent);
            };
        active[size++] = c;
      }
    }
    for (int i = 0; i < size; i++) {
      gradient[i] = jet[1 + active[i]] * units[i] / objectiveSize;
      for (int j = 0; j <= i; j++) {
        double second = jet[coordinates.hessianAt(active[i], active[j])];
        hessian[Cholesky.at(i, j)] = second * units[i] * units[j] / objectiveSize;
      }
      if (coordinates.isEndOfSupport(active[i])) {
        hessian[Cholesky.at(i, i)] += gradient[i];
      }
    }
    independence = solve(hessian, 0, newton);
  }

  private static double realUnit(double value, double curvature, double objectiveSize) {
    double unit = Math.sqrt(objectiveSize / Math.abs(curvature));
    return Double.isFinite(unit) ? unit : Math.max(Math.abs(value), 1);
  }

  private double solve(double[] matrix, double damping, double[] into) {
    double pivot = cholesky.factor(matrix, size, damping);
    if (pivot > 0) {
      for (int i = 0; i < size; i++) {
        into[i] = -gradient[i];
      }
      cholesky.solve(into);
    }
    return pivot;
  }

  /** From 1 where the parameters are independent to 0 where the point is no strict minimum. */
  double independence() {
    return independence;
  }

  /** The length of Newton's step, infinite where there is none. */
  double newtonLength() {
    return independence > 0 ? length(newton) : Double.POSITIVE_INFINITY;
  }

  /** How far Newton's step moves the model, in units of its spread. */
  double newtonShift() {
    return Math.sqrt(Math.abs(slope(newton)));
  }

  /** The longest step that any coordinate would take on its own. */
  double imbalance() {
    double longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, Math.abs(gradient[i] / hessian[Cholesky.at(i, i)]));
    }
    return longest;
  }

  double largestCurvature() {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(hessian[Cholesky.at(i, i)]));
    }
    return largest;
  }

  /** Chooses Newton's step, or the damped one that is about as long as the radius allows. */
  void chooseStep(double radius) {
    newtonStep = independence > RIDGE_DAMPING && length(newton) <= radius;
    if (newtonStep) {
      System.arraycopy(newton, 0, step, 0, size);
      return;
    }
    double steepest = 0;
    System.arraycopy(hessian, 0, damped, 0, Cholesky.cells(size));
    for (int i = 0; i < size; i++) {
      steepest += Math.abs(gradient[i]);
      damped[Cholesky.at(i, i)] += RIDGE_DAMPING * Math.abs(hessian[Cholesky.at(i, i)]);
    }
    double enough = 2 * steepest / Math.min(radius, 1) + Double.MIN_NORMAL;
    for (int cell = 0; cell < Cholesky.cells(size); cell++) {
      enough += 2 * Math.abs(hessian[cell]);
    }
    double tooLittle = enough * 1e-30;
    for (int trial = 0; trial < DAMPING_TRIALS; trial++) {
      double damping = Math.sqrt(enough) * Math.sqrt(tooLittle);
      double length = solve(damped, damping, step) > 0 ? length(step) : Double.NaN;
      if (!(length <= radius)) {
        tooLittle = damping;
      } else if (length >= 0.7 * radius) {
        return;
      } else {
        enough = damping;
      }
    }
    solve(damped, enough, step);
  }

  void doubleStep() {
    for (int i = 0; i < size; i++) {
      step[i] *= 2;
    }
  }

  /** The coordinate that the chosen step moves most; a real one only where there is no other. */
  int leadingCoordinate() {
    int leader = 0;
    double longest = -1;
    for (int i = 0; i < size; i++) {
      double length = Math.abs(step[i]) * (coordinates.axis(active[i]) == Axis.REAL ? 1e-6 : 1);
      if (length > longest) {
        longest = length;
        leader = active[i];
      }
    }
    return leader;
  }

  boolean isNewtonStep() {
    return newtonStep;
  }

  double stepLength() {
    return length(step);
  }

  private double length(double[] vector) {
    double longest = 0;
    double lowest = 1;
    for (int i = 0; i < size; i++) {
      if (coordinates.axis(active[i]) == Axis.LINEAR && vector[i] < 0) {
        lowest = Math.min(lowest, 1 + vector[i]);
      } else {
        longest = Math.max(longest, Math.abs(vector[i]));
      }
    }
    // A fall to half counts as much as a doubling, and 0 is infinitely far.
    return lowest > 0 ? Math.max(longest, 1 / lowest - 1) : Double.POSITIVE_INFINITY;
  }

  private double slope(double[] vector) {
    double slope = 0;
    for (int i = 0; i < size; i++) {
      slope += gradient[i] * vector[i];
    }
    return slope;
  }

  /** The fall that the chosen step promises, as a share of the objective's size. */
  double promisedFall() {
    double bend = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        bend += (i == j ? 0.5 : 1) * hessian[Cholesky.at(i, j)] * step[i] * step[j];
      }
    }
    return -(slope(step) + bend);
  }

  /** Writes the point that the chosen step leads to. */
  void move(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
    for (int i = 0; i < size; i++) {
      int parameter = coordinates.parameter(active[i]);
      to[parameter] =
          switch (coordinates.axis(active[i])) {
            case LOG -> from[parameter] * Math.exp(step[i]);
            case LINEAR, REAL -> from[parameter] + units[i] * step[i];
            default -> from[parameter] + units[i] * Math.expm1(step[i]);
          };
    }
  }

  /** The inverse Hessian in the parameters themselves. Every coordinate must be active. */
  Covariance covariance(double[] values, double objectiveSize) {
    cholesky.factor(hessian, size, 0);
    double[] natural = new double[size];
    for (int i = 0; i < size; i++) {
      double unit = coordinates.axis(i) == Axis.LOG ? values[coordinates.parameter(i)] : units[i];
      natural[i] = unit / Math.sqrt(objectiveSize);
    }
    return Covariance.scaled(cholesky.inverse(), natural);
  }
}
