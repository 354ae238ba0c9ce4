package org.lifetime.estimate;

import org.lifetime.estimate.Coordinates.Axis;
import org.lifetime.estimate.Endpoint.Ending;
import org.lifetime.run.Monitor;

/** One local search: Newton steps within a trust region. One per thread, reused across samples. */
final class NewtonSearch {
  /** The last step is taken but not checked, so the error left is about this squared. */
  static final double ORDINARY = 1e-3;

  /** For a result whose curvature is reported too. */
  static final double POLISHED = 1e-7;

  private static final int MOST_EVALUATIONS = 500;
  private static final double LARGEST_RADIUS = 64;
  private static final double SMALLEST_RADIUS = 1e-10;

  /** A fall, as a share of the objective's size, that counts as no progress. */
  private static final double IDLE_FALL = 1e-12;

  private static final int MOST_IDLE_STEPS = 5;

  /** Below this, rounding alone could have made the Hessian positive definite. */
  private static final double LEAST_INDEPENDENCE = 1e-11;

  /** A model this much narrower than its own position is lost in rounding. */
  private static final double SPIKE_CURVATURE = 1e22;

  /** A fall this large means that the search is still far from any fit. */
  private static final double STEEP_FALL = 10;

  private final Coordinates coordinates;
  private final Monitor monitor;
  private final Quadratic quadratic;
  private final Edges edges;
  private final double[] lastCurvature;
  private double[] jet;
  private double[] trialJet;
  private double[] values;
  private double[] trial;
  private int undetermined;
  private double radius;
  private double lastFall;
  private int idleSteps;
  private boolean steadyCurvature;

  NewtonSearch(Coordinates coordinates, Monitor monitor) {
    this.coordinates = coordinates;
    this.monitor = monitor;
    quadratic = new Quadratic(coordinates);
    edges = new Edges(coordinates);
    lastCurvature = new double[coordinates.size()];
    jet = new double[coordinates.jetLength()];
    trialJet = jet.clone();
    values = new double[coordinates.family().parameters().size()];
    trial = values.clone();
  }

  Endpoint run(Landscape landscape, double[] start, double tolerance) {
    System.arraycopy(start, 0, values, 0, values.length);
    edges.reset(values, landscape.extent());
    Ending ending = restart(landscape) ? descend(landscape, tolerance) : Ending.BAD_START;
    return new Endpoint(ending, start, values.clone(), jet[0], edges.pinned(), undetermined);
  }

  /** The inverse Hessian where the last search ended, which must be regular and on no edge. */
  Covariance covariance(Landscape landscape) {
    return quadratic.covariance(values, landscape.objective().size());
  }

  private Ending descend(Landscape landscape, double tolerance) {
    for (int evaluation = 0; evaluation < MOST_EVALUATIONS; evaluation++) {
      monitor.checkCancelled();
      if (quadratic.largestCurvature() > SPIKE_CURVATURE && lastFall < STEEP_FALL) {
        return Ending.SPIKE;
      }
      boolean stalled = idleSteps >= MOST_IDLE_STEPS || radius < SMALLEST_RADIUS;
      boolean moved;
      if (hasConverged(tolerance, stalled)) {
        takeLastStep(landscape);
        moved = edges.release(landscape, values);
        if (!moved) {
          return Ending.REGULAR;
        }
      } else if (stalled) {
        moved = edges.pin(landscape, values, jet[0], true);
        if (!moved) {
          return whyStopped(idleSteps > 0 ? Ending.FLAT : Ending.STUCK);
        }
      } else {
        moved = tryStep(landscape) && edges.pin(landscape, values, jet[0], false);
      }
      if (moved && !restart(landscape)) {
        return Ending.STUCK;
      }
    }
    return whyStopped(Ending.STUCK);
  }

  private boolean restart(Landscape landscape) {
    radius = 1;
    lastFall = Double.POSITIVE_INFINITY;
    idleSteps = 0;
    undetermined = 0;
    if (!landscape.jet(values, jet, edges.pinned())) {
      return false;
    }
    for (int c = 0; c < coordinates.size(); c++) {
      lastCurvature[c] = Double.NaN;
      boolean inert = jet[1 + c] == 0 && jet[coordinates.hessianAt(c, c)] == 0;
      if (inert && edges.pinned() != 0) {
        undetermined |= (1 << c) & ~edges.pinned();
      }
    }
    load(landscape);
    return true;
  }

  private void load(Landscape landscape) {
    int fixed = edges.pinned() | undetermined;
    quadratic.load(values, jet, fixed, landscape.extent(), landscape.objective().size());
    // A real parameter's unit comes from its curvature, so its steps look short even as it runs
    // away. What gives that away is curvature that fades from step to step.
    steadyCurvature = true;
    for (int c = 0; c < coordinates.size(); c++) {
      if (coordinates.axis(c) == Axis.REAL && (fixed >> c & 1) == 0) {
        double curvature = jet[coordinates.hessianAt(c, c)];
        steadyCurvature &= Math.abs(curvature / lastCurvature[c] - 1) < 0.2;
        lastCurvature[c] = curvature;
      }
    }
  }

  private boolean hasConverged(double tolerance, boolean stalled) {
    double length = quadratic.newtonLength();
    if (length > ORDINARY || quadratic.independence() < LEAST_INDEPENDENCE || !steadyCurvature) {
      return false;
    }
    double shift = quadratic.newtonShift();
    if (stalled || idleSteps >= 3) {
      return shift < ORDINARY;
    }
    // Just beside a bent ridge the Hessian is positive definite by about the distance to it.
    return length <= tolerance && shift <= tolerance && 30 * shift < quadratic.independence();
  }

  private void takeLastStep(Landscape landscape) {
    quadratic.chooseStep(1);
    quadratic.move(values, trial);
    if (coordinates.family().admits(trial)) {
      jet[0] -= quadratic.promisedFall() * landscape.objective().size();
      swapValues();
    }
  }

  private boolean tryStep(Landscape landscape) {
    quadratic.chooseStep(radius);
    quadratic.move(values, trial);
    double size = landscape.objective().size();
    double promised = quadratic.promisedFall();
    double length = quadratic.stepLength();
    boolean finite = landscape.jet(trial, trialJet, edges.pinned());
    double fall = finite ? (jet[0] - trialJet[0]) / size : Double.NEGATIVE_INFINITY;
    // Near the end the values drown in rounding before the gradient does.
    boolean trusted = quadratic.isNewtonStep() && promised < 1e-9 && fall > -1e-8;
    boolean accepted = trusted || fall >= 0.01 * promised - landscape.noise(jet[0]) / size;
    if (!accepted) {
      radius = Math.min(radius, length) / 4;
      return false;
    }
    if (fall > STEEP_FALL && fall > promised) {
      stride(landscape);
    }
    lastFall = fall;
    idleSteps = promised < IDLE_FALL ? idleSteps + 1 : 0;
    if (fall > 0.7 * promised) {
      radius = Math.min(Math.max(radius, 2.5 * length), LARGEST_RADIUS);
    } else if (fall < 0.2 * promised && !trusted) {
      radius = length / 2;
    }
    edges.noteStep(values, trial, landscape.extent());
    swapValues();
    double[] spare = jet;
    jet = trialJet;
    trialJet = spare;
    load(landscape);
    return true;
  }

  /** Doubles the step while that helps: down an exponential wall, Newton gains only e a step. */
  private void stride(Landscape landscape) {
    double lowest = trialJet[0];
    double[] further = new double[values.length];
    double[] furtherJet = new double[jet.length];
    while (true) {
      quadratic.doubleStep();
      quadratic.move(values, further);
      if (!landscape.jet(further, furtherJet, edges.pinned()) || furtherJet[0] >= lowest) {
        return;
      }
      lowest = furtherJet[0];
      System.arraycopy(further, 0, trial, 0, trial.length);
      System.arraycopy(furtherJet, 0, trialJet, 0, trialJet.length);
      if (lowest < STEEP_FALL * landscape.objective().size()) {
        return;
      }
    }
  }

  private void swapValues() {
    double[] spare = values;
    values = trial;
    trial = spare;
  }

  private Ending whyStopped(Ending otherwise) {
    for (int c = 0; c < coordinates.size(); c++) {
      double magnitude = Math.abs(values[coordinates.parameter(c)]);
      if (magnitude > 1e290 || (magnitude > 0 && magnitude < 1e-290)) {
        return Ending.OUT_OF_RANGE;
      }
    }
    return otherwise;
  }
}
