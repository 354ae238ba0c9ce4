package org.lifetime.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A family to fit, with the values that are held and any that the user gave to start from. */
public final class Distribution {
  private final Family family;

  /** NaN where a parameter is free. */
  private final double[] held;

  private final double[] starts;
  private final int[] free;

  private Distribution(Family family, double[] held, double[] starts) {
    this.family = family;
    this.held = held;
    this.starts = starts;
    free = IntStream.range(0, held.length).filter(i -> Double.isNaN(held[i])).toArray();
  }

  public static Distribution of(Family family) {
    double[] none = new double[family.parameters().size()];
    Arrays.fill(none, Double.NaN);
    return new Distribution(family, none, none);
  }

  public Family family() {
    return family;
  }

  public boolean isHeld(int index) {
    return !Double.isNaN(held[index]);
  }

  /** NaN for a free parameter. */
  public double held(int index) {
    return held[index];
  }

  /** The user's start value; NaN where there is none. */
  public double start(int index) {
    return starts[index];
  }

  /** The indices of the parameters to estimate, ascending. */
  public int[] free() {
    return free;
  }

  /** A copy that holds one more parameter. Throws an InputException if it is out of range. */
  public Distribution hold(int index, double value) {
    return new Distribution(family, with(held, index, value), starts);
  }

  Distribution startAt(int index, double value) {
    return new Distribution(family, held, with(starts, index, value));
  }

  /** A copy of the values with the held ones put in. */
  public double[] withHeld(double[] values) {
    double[] result = held.clone();
    for (int index : free) {
      result[index] = values[index];
    }
    return result;
  }

  /** Whether the user gave a start for a free parameter. */
  public boolean hasStarts() {
    return Arrays.stream(free).anyMatch(index -> !Double.isNaN(starts[index]));
  }

  /** A copy of the values with the user's starts and the held values put in. */
  public double[] withStarts(double[] values) {
    double[] result = withHeld(values);
    for (int index : free) {
      result[index] = Double.isNaN(starts[index]) ? result[index] : starts[index];
    }
    return result;
  }

  private double[] with(double[] values, int index, double value) {
    family.require(index, value);
    double[] result = values.clone();
    result[index] = value + 0.0;
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && family.equals(that.family)
        && Arrays.equals(held, that.held)
        && Arrays.equals(starts, that.starts);
  }

  @Override
  public int hashCode() {
    return 31 * family.hashCode() + Arrays.hashCode(held);
  }

  /** The notation, which reads back as an equal distribution. */
  @Override
  public String toString() {
    List<String> arguments = new ArrayList<>(family.arguments());
    List<String> given = Notation.assignments(family, starts);
    if (!given.isEmpty()) {
      arguments.add("start=\"" + String.join(", ", given) + "\"");
    }
    arguments.addAll(Notation.assignments(family, held));
    return Notation.print(family, arguments);
  }
}
