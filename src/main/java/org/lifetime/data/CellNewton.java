package org.lifetime.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * Newton's direction for {@link CellHazards}. Where counts differ by many orders of magnitude, the
 * cells are coupled so tightly that its cheaper steps crawl.
 */
final class CellNewton {
  private static final int MOST_CELLS = 400;

  /** Keeps the matrix definite where the data can't tell two cells apart. */
  private static final double RIDGE = 1e-11;

  private final int[] first;
  private final int[] end;
  private final double[] curvature;

  /** Per interval: its first cell, the cell after its last, and its second derivative, negated. */
  CellNewton(int[] first, int[] end, double[] curvature) {
    this.first = first;
    this.end = end;
    this.curvature = curvature;
  }

  /** The direction, which lowers no empty cell. All 0 where too many cells are in play. */
  double[] direction(double[] hazard, double[] gradient) {
    double[] direction = new double[hazard.length];
    int[] free =
        IntStream.range(0, hazard.length).filter(j -> hazard[j] > 0 || gradient[j] > 0).toArray();
    while (free.length > 0 && free.length <= MOST_CELLS) {
      Arrays.fill(direction, 0);
      solve(free, gradient, direction);
      int[] rising = Arrays.stream(free).filter(j -> hazard[j] > 0 || direction[j] >= 0).toArray();
      if (rising.length == free.length) {
        return direction;
      }
      free = rising;
    }
    return new double[hazard.length];
  }

  private void solve(int[] free, double[] gradient, double[] direction) {
    double[][] matrix = hessian(free, gradient.length);
    double[] scale = new double[free.length];
    double[] scaled = new double[free.length];
    for (int j = 0; j < free.length; j++) {
      // The floor bounds the step of a cell in which the likelihood is all but linear.
      matrix[j][j] =
          Math.max(matrix[j][j], RIDGE * Math.abs(gradient[free[j]]) + Double.MIN_NORMAL);
      scale[j] = 1 / Math.sqrt(matrix[j][j]);
      scaled[j] = gradient[free[j]] * scale[j];
    }
    for (int j = 0; j < free.length; j++) {
      for (int k = j; k < free.length; k++) {
        matrix[j][k] = j == k ? 1 + RIDGE : matrix[j][k] * scale[j] * scale[k];
        matrix[k][j] = matrix[j][k];
      }
    }
    double[] step =
        new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
            .getSolver()
            .solve(new ArrayRealVector(scaled, false))
            .toArray();
    for (int j = 0; j < free.length; j++) {
      direction[free[j]] = step[j] * scale[j];
    }
  }

  /** The upper triangle: entry j, k sums the intervals that hold both cells, by additions alone. */
  private double[][] hessian(int[] free, int boundaries) {
    int[] freeBefore = new int[boundaries];
    for (int cell = 0, seen = 0; cell < boundaries; cell++) {
      freeBefore[cell] = seen;
      seen += seen < free.length && free[seen] == cell ? 1 : 0;
    }
    double[][] sums = new double[free.length][free.length];
    for (int i = 0; i < curvature.length; i++) {
      if (freeBefore[end[i]] > freeBefore[first[i]]) {
        sums[freeBefore[first[i]]][freeBefore[end[i]] - 1] += curvature[i];
      }
    }
    for (int j = 0; j < free.length; j++) {
      double fromHere = 0;
      for (int k = free.length - 1; k >= j; k--) {
        fromHere += sums[j][k];
        sums[j][k] = fromHere + (j > 0 ? sums[j - 1][k] : 0);
      }
    }
    return sums;
  }
}
