package org.lifetime.estimate;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Springs.Balance;
import org.lifetime.family.Model;

/** Follows one target's profile out to a bound, by moving the goal of a spring. */
final class ProfileWalk {
  /** The stretch per standard error. It gives 32 times the curvature of the profile itself. */
  private static final double STIFFNESS = 4;

  /** Where a profile bends the wrong way, the balance jumps, and a stiffer spring is tried. */
  private static final double[] STIFFENINGS = {1, 8, 64};

  private static final int MOST_POINTS = 100;
  private static final double TOLERANCE = 1e-6;

  /** A bound further out than this many standard errors is taken to be the end of the range. */
  private static final double FURTHEST = 1e4;

  private record Point(double goal, double linked, Balance balance) {
    double root() {
      return balance.root();
    }
  }

  private final Springs springs;
  private final Target target;
  private final Link link;
  private final double unit;
  private final double centre;

  /** {@code unit} is about one standard error, on the link's scale. */
  ProfileWalk(Springs springs, Target target, Link link, double unit) {
    this.springs = springs;
    this.target = target;
    this.link = link;
    this.unit = unit;
    centre = link.linked(target, springs.estimate());
  }

  /** The linked target where the signed root is z; infinite if never, NaN if it breaks off. */
  double to(double z) {
    if (z == 0) {
      return centre;
    }
    for (double stiffening : STIFFENINGS) {
      double bound = walk(Math.signum(z), Math.abs(z), STIFFNESS * stiffening);
      if (!Double.isNaN(bound)) {
        return bound;
      }
    }
    // The likelihood rises into its spike, and no threshold can lie beyond that.
    int threshold = springs.estimate().family().support().lowerParameter();
    return threshold >= 0 && target.parameter() == threshold && z > 0
        ? springs.likelihood().extent().first()
        : Double.NaN;
  }

  private double walk(double side, double wanted, double stiffness) {
    Point inside = new Point(centre, centre, new Balance(springs.estimate().values(), 0, 0, false));
    Point outside = null;
    Point latest = inside;
    int insideInARow = 0;
    double goal = centre + side * Math.min(wanted, 1) * unit;
    for (int round = 0; round < MOST_POINTS; round++) {
      ToDoubleFunction<Model> stretch = stretch(goal, stiffness);
      Point point = point(goal, springs.balance(stretch, inside.balance().values()));
      if (Math.abs(point.root() - wanted) < TOLERANCE) {
        Balance rival = springs.rival(target, stretch, point.balance());
        if (rival == null) {
          return point.linked();
        }
        point = point(goal, rival);
        outside = null;
      }
      if (point.root() < wanted) {
        outside = outside != null && outside.goal() == goal ? null : outside;
        if (outside == null && isEndless(inside, point, wanted)) {
          return side * Double.POSITIVE_INFINITY;
        }
        if (outside == null && hasStopped(inside, point)) {
          return link == Link.IDENTITY && Math.abs(point.linked()) < 1e-6 * unit
              ? 0
              : point.linked();
        }
        inside = point;
        insideInARow++;
      } else {
        if (outside != null && outside.goal() == goal && isClosed(inside, point)) {
          return Double.NaN;
        }
        outside = point;
        insideInARow = 0;
      }
      // A long stride may have come to rest on the wrong hill, so it is tried again from nearer.
      boolean doubted = outside != null && (insideInARow >= 3 || isClosed(inside, outside));
      goal =
          outside != null && doubted
              ? outside.goal()
              : nextGoal(
                  latest,
                  point,
                  inside,
                  outside,
                  round > 8 && round % 3 == 0 ? Double.NaN : wanted);
      latest = point;
    }
    return Double.NaN;
  }

  private ToDoubleFunction<Model> stretch(double goal, double stiffness) {
    return model -> stiffness * (link.linked(target, model) - goal) / unit;
  }

  private Point point(double goal, Balance balance) {
    Model model = springs.estimate().family().model(balance.values());
    return new Point(goal, link.linked(target, model), balance);
  }

  /** The profile has levelled out well short of the bound, or goes on beyond all reason. */
  private boolean isEndless(Point before, Point point, double wanted) {
    double furthest = link == Link.IDENTITY ? FURTHEST * unit : 200;
    boolean level =
        Math.abs(point.linked() - before.linked()) > 5 * unit
            && Math.abs(point.root() - before.root()) < 0.01 * (wanted - point.root());
    return level || point.balance().outOfRange() || Math.abs(point.linked() - centre) > furthest;
  }

  /** The target has reached the end of what the family allows, such as a parameter at 0. */
  private boolean hasStopped(Point before, Point point) {
    return Math.abs(point.linked() - before.linked()) <= 1e-7 * unit
        && Math.abs(point.goal() - point.linked()) > 10 * unit;
  }

  private boolean isClosed(Point inside, Point outside) {
    double resolution = Double.isNaN(outside.root()) ? 1e-2 : 1e-7;
    return Math.abs(outside.goal() - inside.goal()) < resolution * unit;
  }

  /** The secant's goal for the wanted root where that is in reach; NaN asks for a plain split. */
  private double nextGoal(
      Point before, Point latest, Point inside, @Nullable Point outside, double wanted) {
    double slope = (latest.goal() - before.goal()) / (latest.root() - before.root());
    double secant = latest.goal() + (wanted - latest.root()) * slope;
    double limit = outside != null ? outside.goal() : centre + 2.5 * (inside.goal() - centre);
    double share = (secant - inside.goal()) / (limit - inside.goal());
    if (share > 0 && share < 1) {
      return secant;
    }
    return outside == null ? limit : (inside.goal() + limit) / 2;
  }
}
