package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifetime.data.Lifetimes;
import org.lifetime.estimate.Outline.Sketch;
import org.lifetime.estimate.OutlineFit.Guess;
import org.lifetime.family.Axis;
import org.lifetime.family.Distribution;
import org.lifetime.family.Range;
import org.lifetime.family.StartData;
import org.lifetime.family.Support;
import org.lifetime.formula.Evaluator;
import org.lifetime.formula.Program;

/**
 * Starts for a formula of which nothing is known. Any parameter may be a pure number, a time or a
 * rate, so guesses of every such mix are drawn, and the best are fitted roughly to the data's
 * outline.
 *
 * <p>That takes as long as a hundred fits. For a small formula it is therefore done on a sketch of
 * the outline, and remembered. What is remembered depends on the sketch alone, so a result never
 * depends on the samples before it.
 */
final class FormulaStarts {
  private static final int MOST_SKETCHED_PARAMETERS = 3;
  private static final int GUESSES_PER_PARAMETER = 80;
  private static final int FITS_PER_PARAMETER = 6;
  private static final int MOST_REMEMBERED = 2000;
  private static final double[] BENDS = {0.8, -0.8, 2, -2};
  private static final double FINE = 1e-3;
  private static final double ROUGH = 0.03;

  private static final Map<Distribution, Program> PROGRAMS = new ConcurrentHashMap<>();
  private static final Map<Key, List<double[]>> VALLEYS = new ConcurrentHashMap<>();

  private record Key(Distribution distribution, Sketch sketch) {}

  private final Distribution distribution;
  private final int count;
  private final Evaluator evaluator;

  /** One per thread. */
  FormulaStarts(Distribution distribution) {
    this.distribution = distribution;
    count = distribution.free().length;
    evaluator = remembered(PROGRAMS, distribution, OutlineFit::program).evaluator();
  }

  /** The starts to try first, best first. */
  List<double[]> quick(Lifetimes data) {
    Outline outline = Outline.of(StartData.of(data));
    Support support = distribution.family().support();
    boolean suits =
        count <= MOST_SKETCHED_PARAMETERS
            && support.lowerParameter() < 0
            && support.upperParameter() < 0
            && !distribution.hasStarts();
    Sketch sketch =
        suits ? outline.sketch(new Axis(support.fixedLower(), support.fixedUpper())) : null;
    if (sketch == null) {
      return thorough(data);
    }
    List<double[]> valleys =
        remembered(VALLEYS, new Key(distribution, sketch), key -> valleys(key.sketch()));
    if (valleys.size() < 2) {
      return valleys;
    }
    OutlineFit fit = new OutlineFit(distribution, evaluator, outline);
    return distinct(fit, valleys.stream().map(start -> fit.improve(start, ROUGH)), count + 2);
  }

  /** Starts from a search on the data's own outline. The user's come first. */
  List<double[]> thorough(Lifetimes data) {
    Outline outline = Outline.of(StartData.of(data));
    List<double[]> starts = new ArrayList<>();
    if (distribution.hasStarts()) {
      starts.addAll(hinted(outline));
    }
    starts.addAll(search(outline, GUESSES_PER_PARAMETER, FITS_PER_PARAMETER));
    return starts;
  }

  /** The user's values as they are, with the best that is found for the rest. */
  private List<double[]> hinted(Outline outline) {
    Distribution rest = distribution;
    for (int i : distribution.free()) {
      rest = Double.isNaN(distribution.start(i)) ? rest : rest.hold(i, distribution.start(i));
    }
    if (rest.free().length == 0) {
      return List.of(rest.withHeld(new double[0]));
    }
    return new FormulaStarts(rest)
        .search(outline, GUESSES_PER_PARAMETER, FITS_PER_PARAMETER).stream().limit(2).toList();
  }

  /**
   * A start in each valley of the sketch, or of a bent one, that stays apart on the sketch itself.
   */
  private List<double[]> valleys(Sketch sketch) {
    Outline straight = sketch.outline(0);
    List<double[]> found =
        new ArrayList<>(search(straight, GUESSES_PER_PARAMETER / 2, FITS_PER_PARAMETER / 2));
    for (int i = 0; i < BENDS.length && count > 2; i++) {
      found.addAll(
          search(sketch.outline(BENDS[i]), GUESSES_PER_PARAMETER / 4, FITS_PER_PARAMETER / 3));
    }
    OutlineFit fit = new OutlineFit(distribution, evaluator, straight);
    return distinct(fit, found.stream().map(start -> fit.improve(start, FINE)), 2 * count);
  }

  private List<double[]> search(Outline outline, int guesses, int fits) {
    OutlineFit fit = new OutlineFit(distribution, evaluator, outline);
    SplittableRandom random = new SplittableRandom(1);
    List<Guess> drawn =
        Stream.generate(() -> fit.judge(guess(outline, random)))
            .limit((long) guesses * count)
            .toList();
    Stream<Guess> fitted =
        drawn.stream()
            .sorted(Comparator.comparingDouble(Guess::misfit))
            .limit((long) fits * count)
            .map(guess -> fit.improve(guess.values(), FINE));
    return distinct(fit, fitted, 2 * count);
  }

  /** The best guess of each valley, leaving out those that fit far worse than the best of all. */
  private static List<double[]> distinct(OutlineFit fit, Stream<Guess> guesses, int most) {
    List<Guess> kept = new ArrayList<>();
    for (Guess guess : guesses.sorted(Comparator.comparingDouble(Guess::misfit)).toList()) {
      double limit = kept.isEmpty() ? Double.MAX_VALUE : 3 * kept.get(0).misfit() + 0.05;
      if (guess.misfit() < limit
          && kept.size() < most
          && kept.stream().noneMatch(other -> fit.areAlike(other, guess))) {
        kept.add(guess);
      }
    }
    return kept.stream().map(Guess::values).toList();
  }

  private double[] guess(Outline outline, SplittableRandom random) {
    Support support = distribution.family().support();
    double[] values = new double[distribution.family().parameters().size()];
    for (int i : distribution.free()) {
      boolean real = distribution.family().parameters().get(i).range() == Range.REAL;
      double factor = Math.exp(random.nextDouble(-1, 1) + random.nextDouble(-1, 1));
      double gap = outline.spread() * factor * factor / 5;
      if (i == support.lowerParameter()) {
        values[i] = outline.first() - (real ? gap : gap / (1 + gap / Math.abs(outline.first())));
      } else if (i == support.upperParameter()) {
        values[i] = outline.last() + gap;
      } else {
        values[i] = real ? anyNumber(outline, factor, random) : factor * magnitude(outline, random);
      }
    }
    return distribution.withHeld(values);
  }

  private static double magnitude(Outline outline, SplittableRandom random) {
    double time = random.nextInt(3) == 0 ? outline.spread() : outline.magnitude();
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> time;
      case 3, 4, 5 -> 1 / time;
      case 6 -> Math.pow(time, random.nextInt(2) * 4 - 2);
      default -> 1;
    };
  }

  private static double anyNumber(Outline outline, double factor, SplittableRandom random) {
    double sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(6)) {
      case 0 -> outline.times()[random.nextInt(outline.times().length)];
      case 1 -> sign * Math.log(outline.magnitude() * factor);
      case 2 -> sign * factor * magnitude(outline, random);
      case 3 -> sign * factor / outline.magnitude();
      default -> sign * factor / 3;
    };
  }

  /** Computes outside any lock: two threads may do the same work, but neither waits. */
  private static <K, V> V remembered(Map<K, V> memory, K key, Function<K, V> compute) {
    V value = memory.get(key);
    if (value == null) {
      value = compute.apply(key);
      if (memory.size() >= MOST_REMEMBERED) {
        memory.clear();
      }
      memory.put(key, value);
    }
    return value;
  }
}
