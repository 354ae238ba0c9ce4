package org.lifetime.estimate;

/** Improves a step where a quadratic describes the objective badly. One per search. */
final class StepRepair {
  private static final int MOST_CORRECTIONS = 6;

  private final Quadratic across;
  private final double[] candidate;
  private final double[] candidateJet;

  StepRepair(Coordinates coordinates) {
    across = new Quadratic(coordinates);
    candidate = new double[coordinates.family().parameters().size()];
    candidateJet = new double[coordinates.jetLength()];
  }

  /** Doubles the step while that helps: down an exponential wall, Newton gains only e a step. */
  void stride(
      Landscape landscape, Quadratic step, double[] from, double[] to, double[] jet, int fixed) {
    do {
      step.doubleStep();
      step.move(from, candidate);
    } while (takeIfLower(landscape, to, jet, fixed)
        && jet[0] > NewtonSearch.STEEP_FALL * landscape.objective().size());
  }

  /**
   * A straight step along a bent valley ends on its wall, and only tiny ones would be accepted.
   * This keeps the step's main coordinate, and lets the others settle back to the floor.
   */
  void settle(
      Landscape landscape, Quadratic step, double radius, double[] at, double[] jet, int fixed) {
    int kept = fixed | 1 << step.leadingCoordinate();
    double worthwhile = 0.03 * step.promisedFall();
    for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
      across.load(at, jet, kept, landscape.extent(), landscape.objective().size());
      across.chooseStep(radius);
      across.move(at, candidate);
      if (!(across.promisedFall() > worthwhile) || !takeIfLower(landscape, at, jet, fixed)) {
        return;
      }
    }
  }

  private boolean takeIfLower(Landscape landscape, double[] values, double[] jet, int fixed) {
    if (!landscape.jet(candidate, candidateJet, fixed) || candidateJet[0] >= jet[0]) {
      return false;
    }
    System.arraycopy(candidate, 0, values, 0, values.length);
    System.arraycopy(candidateJet, 0, jet, 0, jet.length);
    return true;
  }
}
