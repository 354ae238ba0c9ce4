package org.lifetime.estimate;

/** A function to minimise. Its argument is all of a family's parameters, held ones included. */
interface Objective {
  double value(double[] values);

  /** Writes the value, the gradient and the packed Hessian, by {@link Coordinates#variables}. */
  void jet(double[] values, double[] jet);

  /** Roughly how much the value rises when the model moves by its own spread. */
  double size();
}
