package org.lifetime.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Code for each way that the branches on parameters alone can go, so that no row pays for a branch
 * not taken. Each variant is compiled when first needed. Threads share it.
 */
final class Variants<T> {
  /** Further branches are evaluated on both sides, like those on rows. */
  private static final int MOST_CONDITIONS = 5;

  private final List<Expr> roots;
  private final List<Expr> conditions;
  private final Tape tests;
  private final Function<List<Expr>, T> compiler;
  private final Map<Integer, T> compiled = new ConcurrentHashMap<>();

  private Variants(List<Expr> given, Tier tier, Function<List<Expr>, T> compiler) {
    this.compiler = compiler;
    roots = tier.resolve(given);
    conditions =
        Graph.order(roots).stream()
            .filter(node -> node.is(Op.SELECT) && node.variesByRow() && !node.arg(0).variesByRow())
            .map(node -> node.arg(0))
            .distinct()
            .limit(MOST_CONDITIONS)
            .toList();
    tests = Tape.pointwise(conditions, tier);
  }

  static <T> Lazy<Variants<T>> of(List<Expr> roots, Tier tier, Function<List<Expr>, T> compiler) {
    return new Lazy<>(() -> new Variants<>(roots, tier, compiler));
  }

  /** A bit for each condition, or one higher bit alone if any of them is undefined. */
  private int choose(double[] registers, double[] parameters) {
    tests.setParameters(registers, parameters);
    int variant = 0;
    for (int i = 0; i < conditions.size(); i++) {
      double condition = tests.output(registers, i);
      if (Double.isNaN(condition)) {
        return 1 << conditions.size();
      }
      variant |= condition > 0 ? 1 << i : 0;
    }
    return variant;
  }

  private T compile(int variant) {
    if (variant == 1 << conditions.size() || conditions.isEmpty()) {
      return compiler.apply(roots);
    }
    return compiler.apply(
        Graph.rewrite(
            roots,
            (node, args) -> {
              int bit = node.is(Op.SELECT) ? conditions.indexOf(node.arg(0)) : -1;
              return bit < 0 ? Simplify.rebuild(node, args) : args[2 - (variant >> bit & 1)];
            }));
  }

  /** One thread's work space for each variant that it has met. */
  static final class Workers<T, W> {
    private final Lazy<Variants<T>> source;
    private final Function<T, W> maker;
    private final List<@Nullable W> workers = new ArrayList<>();
    private double[] registers = {};
    private @Nullable W only;

    Workers(Lazy<Variants<T>> source, Function<T, W> maker) {
      this.source = source;
      this.maker = maker;
    }

    W at(double[] parameters) {
      return only != null ? only : choose(parameters);
    }

    private W choose(double[] parameters) {
      Variants<T> variants = source.get();
      if (workers.isEmpty()) {
        workers.addAll(Collections.nCopies((1 << variants.conditions.size()) + 1, null));
        registers = variants.tests.newRegisters();
      }
      int variant = variants.choose(registers, parameters);
      W worker = workers.get(variant);
      if (worker == null) {
        worker = maker.apply(variants.compiled.computeIfAbsent(variant, variants::compile));
        workers.set(variant, worker);
        only = variants.conditions.isEmpty() ? worker : null;
      }
      return worker;
    }
  }
}
