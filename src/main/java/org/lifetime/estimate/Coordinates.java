package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.lifetime.family.Curve;
import org.lifetime.family.Distribution;
import org.lifetime.family.Family;
import org.lifetime.family.Range;
import org.lifetime.formula.Expr;
import org.lifetime.formula.Variable;

/** The free parameters of a distribution, and the scale on which the search moves each. */
final class Coordinates {
  enum Axis {
    /** A positive factor, moved by its logarithm. */
    LOG,
    /**
     * A positive value moved on its own scale. In α·x^β the valley of good fits is straight in ln α
     * and β, and sharply bent in ln β once the times are far from 1.
     */
    LINEAR,
    REAL,
    /** The support's lower end, moved by the log of its distance to the data. */
    LOWER_END,
    UPPER_END
  }

  /** Looking through a family's formula takes longer than a small fit. */
  private static final Map<Family, boolean[]> IS_LINEAR =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Family family;
  private final int[] free;
  private final Axis[] axes;
  private final List<Variable> variables = new ArrayList<>();

  Coordinates(Distribution distribution) {
    family = distribution.family();
    free = distribution.free();
    axes = new Axis[free.length];
    boolean freeEnd = false;
    for (int parameter : free) {
      freeEnd |= isEnd(parameter);
    }
    for (int i = 0; i < free.length; i++) {
      axes[i] = axisOf(free[i], freeEnd);
      variables.add(new Variable(free[i], axes[i] == Axis.LOG));
    }
  }

  private boolean isEnd(int parameter) {
    return parameter == family.support().lowerParameter()
        || parameter == family.support().upperParameter();
  }

  private Axis axisOf(int parameter, boolean freeEnd) {
    if (isEnd(parameter)) {
      return parameter == family.support().lowerParameter() ? Axis.LOWER_END : Axis.UPPER_END;
    }
    Range range = family.parameters().get(parameter).range();
    if (range == Range.REAL) {
      return Axis.REAL;
    }
    // Beside a free end, shape and scale grow in step with its distance, so all go by logs.
    return !freeEnd && IS_LINEAR.computeIfAbsent(family, Coordinates::findLinear)[parameter]
        ? Axis.LINEAR
        : Axis.LOG;
  }

  /** The powers of x itself, and what may be 0, unless the formula takes its log. */
  private static boolean[] findLinear(Family family) {
    Expr curve = family.curve(Curve.LOG_CUMULATIVE_HAZARD);
    boolean[] linear = new boolean[family.parameters().size()];
    for (int i = 0; i < linear.length; i++) {
      Expr value = Expr.parameter(i);
      linear[i] =
          !curve.contains(value.log())
              && (family.parameters().get(i).range() == Range.NONNEGATIVE
                  || curve.contains(value.times(Expr.column(0).log())));
    }
    return linear;
  }

  static boolean isNearlyOutOfRange(double value) {
    return Math.abs(value) > 1e290 || (value != 0 && Math.abs(value) < 1e-290);
  }

  Family family() {
    return family;
  }

  int size() {
    return free.length;
  }

  /** The place among the family's parameters of a free one. */
  int parameter(int coordinate) {
    return free[coordinate];
  }

  String name(int coordinate) {
    return family.parameters().get(free[coordinate]).name();
  }

  Axis axis(int coordinate) {
    return axes[coordinate];
  }

  boolean isEndOfSupport(int coordinate) {
    return axes[coordinate] == Axis.LOWER_END || axes[coordinate] == Axis.UPPER_END;
  }

  boolean mayBeZero(int coordinate) {
    return family.parameters().get(free[coordinate]).range() == Range.NONNEGATIVE;
  }

  /** Whether the coordinate can come to rest on its {@link #wall}. */
  boolean hasEdge(int coordinate) {
    return isEndOfSupport(coordinate) || mayBeZero(coordinate);
  }

  /** The value that a bounded coordinate can't pass. */
  double wall(int coordinate, Extent extent) {
    return switch (axes[coordinate]) {
      case LOWER_END -> extent.first();
      case UPPER_END -> extent.last();
      default -> 0;
    };
  }

  /** How far a bounded coordinate is from its wall. */
  double distance(int coordinate, double[] values, Extent extent) {
    return Math.abs(values[free[coordinate]] - wall(coordinate, extent));
  }

  List<Variable> variables() {
    return variables;
  }

  int jetLength() {
    return 1 + free.length + Cholesky.cells(free.length);
  }

  /** The place in a jet of a second derivative, for i ≥ j. */
  int hessianAt(int i, int j) {
    return 1 + free.length + Cholesky.at(i, j);
  }
}
