package org.lifetime.estimate;

import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.estimate.Endpoint.Ending;
import org.lifetime.family.Model;
import org.lifetime.family.Range;
import org.lifetime.run.Monitor;

/**
 * Likelihood-ratio bounds on any target. A spring pulls the target towards a goal while ln L pulls
 * back. Wherever the two balance is a point of the profile, so no constraint need be solved.
 */
final class Profile implements Bounds {
  /** The spring's pull per standard error, as a residual: 32 times the likelihood's curvature. */
  private static final double STIFFNESS = 4;

  private static final int MOST_POINTS = 80;
  private static final double TOLERANCE = 1e-6;

  /** A bound further out than this many standard errors is taken to be the end of the range. */
  private static final double FURTHEST = 1e4;

  /** A point of the profile: {@code root} is the signed root of the likelihood ratio. */
  private record Point(double goal, double[] values, double linked, double root) {}

  private final Fitted fitted;
  private final BoundsRequest request;
  private final Coordinates coordinates;
  private final Extent extent;
  private final Terms likelihood;
  private final NewtonSearch search;
  private final Wald wald;
  private final double optimum;

  Profile(Fitted fitted, Lifetimes data, BoundsRequest request, Monitor monitor) {
    this.fitted = fitted;
    this.request = request;
    coordinates = new Coordinates(fitted.distribution());
    extent = Extent.of(data);
    likelihood = new Terms(coordinates.family(), coordinates.variables());
    Likelihood.bind(likelihood, coordinates.family(), data);
    search = new NewtonSearch(coordinates, monitor);
    wald = new Wald(fitted, request);
    optimum = likelihood.value(fitted.model().values());
  }

  @Override
  public Bound on(Target target) {
    Model model = fitted.model();
    Link link = link(target);
    double centre = link.linked(target, model);
    if (!Double.isFinite(centre)) {
      return Wald.atEndOfRange(target, fitted, request);
    }
    double error = wald.standardError(target, link);
    double unit = unit(target, link, error);
    // Below a level of one half, a one-sided bound lies on the other side of the estimate.
    double z = request.z();
    double lower = request.sides() == Sides.UPPER ? 0 : new Walk(target, link, unit).to(-z);
    double upper = request.sides() == Sides.LOWER ? 0 : new Walk(target, link, unit).to(z);
    String message = "";
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      message =
          "The profile of "
              + target.label()
              + " breaks off before a bound, where the likelihood has no regular maximum; use the"
              + " bootstrap.";
    } else if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      message = "The data set no bound on one side of " + target.label() + ".";
    }
    return Bound.of(
        error * link.slope(centre), link.value(lower), link.value(upper), request, message);
  }

  /** The profile is the same on any scale, but a log can't follow a target to 0 or beyond. */
  private Link link(Target target) {
    int parameter = target.parameter();
    boolean mayReachZero =
        parameter >= 0
            ? coordinates.family().parameters().get(parameter).range() == Range.NONNEGATIVE
            : target.kind() == Target.Kind.TIME
                && coordinates.family().support().lowerParameter() >= 0;
    return mayReachZero ? Link.IDENTITY : Link.of(target, fitted.model());
  }

  /** About one standard error. On an edge there is none, and a rough guess does as well. */
  private double unit(Target target, Link link, double error) {
    if (error > 0 && Double.isFinite(error)) {
      return link == Link.IDENTITY ? error : Math.min(error, 1);
    }
    double rough = 1 / Math.sqrt(likelihood.size());
    if (link != Link.IDENTITY) {
      return rough;
    }
    if (target.parameter() < 0) {
      return rough * (extent.last() - extent.first());
    }
    return reachAlone(target.parameter());
  }

  /** How far one parameter can move on its own before ln L falls by a half. */
  private double reachAlone(int parameter) {
    Landscape landscape = new Landscape(coordinates, likelihood, extent);
    double[] values = fitted.model().values().clone();
    double centre = values[parameter];
    double offset = Math.max(1e-40, 1e-14 * Math.abs(centre));
    for (; offset < 1e40; offset *= 2) {
      values[parameter] = centre + offset;
      double above = landscape.value(values);
      values[parameter] = centre - offset;
      if (Math.min(above, landscape.value(values)) > optimum + 0.5) {
        break;
      }
    }
    return offset;
  }

  /** The search for one bound. */
  private final class Walk {
    private final Target target;
    private final Link link;
    private final double unit;
    private final double centre;

    Walk(Target target, Link link, double unit) {
      this.target = target;
      this.link = link;
      this.unit = unit;
      centre = link.linked(target, fitted.model());
    }

    /** The linked target where the signed root is z; infinite if never, NaN if it breaks off. */
    double to(double z) {
      double side = Math.signum(z);
      double wanted = Math.abs(z);
      Point inside = new Point(centre, fitted.model().values(), centre, 0);
      Point outside = null;
      Point latest = inside;
      double goal = centre + side * Math.min(wanted, 1) * unit;
      for (int i = 0; i < MOST_POINTS && wanted > 0; i++) {
        Point point = balance(goal, inside.values());
        if (Math.abs(point.root() - wanted) < TOLERANCE) {
          return point.linked();
        }
        if (point.root() < wanted) {
          boolean stopped = Math.abs(point.linked() - inside.linked()) <= 1e-9 * unit;
          if (outside == null && stopped && Math.abs(goal - point.linked()) > 10 * unit) {
            return restsOnEdge(point) ? point.linked() : side * Double.POSITIVE_INFINITY;
          }
          if (outside == null && isEndless(point)) {
            return side * Double.POSITIVE_INFINITY;
          }
          inside = point;
        } else {
          outside = point;
        }
        if (outside != null && Math.abs(outside.goal() - inside.goal()) < 1e-7 * unit) {
          return atBreak(inside, outside, side);
        }
        goal = nextGoal(latest, point, inside, outside, wanted, i);
        latest = point;
      }
      return wanted == 0 ? centre : Double.NaN;
    }

    private boolean restsOnEdge(Point point) {
      for (int c = 0; c < coordinates.size(); c++) {
        if (coordinates.hasEdge(c) && coordinates.distance(c, point.values(), extent) == 0) {
          return true;
        }
      }
      return false;
    }

    private boolean isEndless(Point point) {
      return Math.abs(point.linked() - centre)
          > (link == Link.IDENTITY ? FURTHEST * unit : Math.max(200, 100 * unit));
    }

    /** The balance jumps here: past a kink, into a spike, or to where the target is undefined. */
    private double atBreak(Point inside, Point outside, double side) {
      if (Math.abs(outside.linked() - inside.linked()) < 1e-3 * unit && outside.root() > 0) {
        return inside.linked();
      }
      int threshold = coordinates.family().support().lowerParameter();
      return threshold >= 0 && target.parameter() == threshold && side > 0
          ? extent.first()
          : Double.NaN;
    }

    private double nextGoal(
        Point before,
        Point latest,
        Point inside,
        @Nullable Point outside,
        double wanted,
        int round) {
      double secant =
          latest.goal()
              + (wanted - latest.root())
                  * (latest.goal() - before.goal())
                  / (latest.root() - before.root());
      double limit = outside != null ? outside.goal() : centre + 2.5 * (inside.goal() - centre);
      double share = (secant - inside.goal()) / (limit - inside.goal());
      if (share > 0 && share < 1 && (round < 12 || round % 2 == 0)) {
        return secant;
      }
      return outside == null ? limit : (inside.goal() + limit) / 2;
    }

    /** The root is NaN where the search for the balance finds none. */
    private Point balance(double goal, double[] start) {
      Objective spring =
          new Residuals(
              coordinates,
              extent,
              1,
              1e-2,
              false,
              (model, pull) -> pull[0] = STIFFNESS * (link.linked(target, model) - goal) / unit);
      Landscape landscape = new Landscape(coordinates, new Sum(likelihood, spring), extent);
      Endpoint end = search.run(landscape, start, NewtonSearch.ORDINARY * 1e-2);
      double fall = likelihood.value(end.values()) - optimum;
      // Where other parameters run away to a limit, the value there is the profile's.
      boolean found = end.isRegular() || (end.ending() == Ending.FLAT && fall > -1e-6);
      double linked = link.linked(target, coordinates.family().model(end.values()));
      return new Point(
          goal, end.values(), linked, found ? Math.sqrt(2 * Math.max(fall, 0)) : Double.NaN);
    }
  }

  private record Sum(Objective main, Objective extra) implements Objective {
    @Override
    public double value(double[] values) {
      return main.value(values) + extra.value(values);
    }

    @Override
    public void jet(double[] values, double[] jet) {
      double[] more = new double[jet.length];
      main.jet(values, jet);
      extra.jet(values, more);
      for (int i = 0; i < jet.length; i++) {
        jet[i] += more[i];
      }
    }

    @Override
    public double size() {
      return main.size();
    }
  }
}
