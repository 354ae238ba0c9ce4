package org.lifetime.estimate;

/**
 * Where one local search ended, and why.
 *
 * @param onEdge a bit for each coordinate that rests on an edge
 * @param undetermined a bit for each coordinate that has no effect on that edge
 */
record Endpoint(
    Ending ending, double[] start, double[] values, double value, int onEdge, int undetermined) {
  enum Ending {
    /** A strict local minimum, with a vanishing projected gradient. */
    REGULAR,
    /** The objective levels out: towards a limit, or along a ridge. */
    FLAT,
    /** The model closes in on a single time, beyond what a double resolves. */
    SPIKE,
    /** A parameter is about to overflow or underflow. */
    OUT_OF_RANGE,
    /** No step helps, or the steps never end, though the objective isn't level. */
    STUCK,
    /** The objective or its derivatives aren't finite at the start. */
    BAD_START
  }

  Endpoint from(double[] earlierStart) {
    return new Endpoint(ending, earlierStart, values, value, onEdge, undetermined);
  }

  boolean isRegular() {
    return ending == Ending.REGULAR;
  }
}
