package org.lifetime.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lifetime.formula.Recipes.Recipe;
import org.lifetime.formula.Step.Kind;

/**
 * The passes over a block of rows that compute some quick forms. Those that depend on the data
 * alone come first, and their results can be kept from one evaluation to the next.
 */
final class Plan {
  final Tape tape;
  final Step[] dataSteps;
  final Step[] steps;

  /** The buffers and registers that carry the data steps' results to the others. */
  final int[] keptBuffers;

  final int[] keptRegisters;
  final int[] outputBuffers;
  final int bufferCount;

  private final Recipes recipes;
  private final Map<Expr, Integer> buffers = new HashMap<>();
  private final Deque<Integer> spare = new ArrayDeque<>();
  private int allocated = Step.SCRATCH + 1;

  /** Each output is a column. */
  static Plan ofColumns(List<Expr> outputs) {
    return new Plan(Factoring.perRow(outputs), List.of());
  }

  /** The tape's outputs are the sums of the terms over the rows. */
  static Plan ofSums(List<Expr> terms) {
    return new Plan(List.of(), Factoring.summed(terms));
  }

  private Plan(List<Expr> columns, List<Expr> sums) {
    List<Expr> roots = new ArrayList<>(columns);
    Graph.order(sums).stream().filter(node -> node.is(Op.TOTAL)).forEach(roots::add);
    recipes = new Recipes(roots);
    buffers.put(Expr.ONE, Step.ONES);
    List<Expr> nodes =
        Graph.order(roots, node -> node.isConstant(1), node -> recipes.of(node).columns());
    tape =
        new Tape(
            sums,
            nodes.stream().flatMap(n -> recipes.of(n).numbers().stream()).toList(),
            Tier.QUICK);
    List<Expr> data = nodes.stream().filter(node -> !node.hasParameters()).toList();
    List<Expr> rest = nodes.stream().filter(Expr::hasParameters).toList();

    Set<Expr> kept = new LinkedHashSet<>(columns);
    rest.forEach(node -> kept.addAll(recipes.of(node).columns()));
    kept.removeIf(node -> node.hasParameters() || node.isConstant(1));
    kept.forEach(node -> buffers.put(node, allocated++));
    Set<Expr> lasting = new HashSet<>(kept);
    lasting.addAll(columns);
    lasting.add(Expr.ONE);
    dataSteps = schedule(data, lasting);
    steps = schedule(rest, lasting);
    keptBuffers = kept.stream().mapToInt(this::buffer).toArray();
    keptRegisters = data.stream().filter(n -> n.is(Op.TOTAL)).mapToInt(tape::place).toArray();
    outputBuffers = columns.stream().mapToInt(this::buffer).toArray();
    bufferCount = allocated;
  }

  /** A buffer is used again once its last reader has run, so that few are live at a time. */
  private Step[] schedule(List<Expr> nodes, Set<Expr> lasting) {
    Map<Expr, Expr> lastReader = new HashMap<>();
    nodes.forEach(
        node -> recipes.of(node).columns().forEach(column -> lastReader.put(column, node)));
    Map<Expr, Expr[]> calls = CallSite.group(nodes.stream().filter(Expr::variesByRow).toList());
    List<Step> schedule = new ArrayList<>();
    for (Expr node : nodes) {
      Recipe recipe = recipes.of(node);
      if (recipe.kind() != Kind.CALL) {
        schedule.add(step(node, recipe));
      } else if (calls.containsKey(CallSite.key(node))) {
        Expr[] outputs = Objects.requireNonNull(calls.remove(CallSite.key(node)));
        int[] args = recipe.columns().stream().mapToInt(this::buffer).toArray();
        CallSite site = CallSite.of(node, args, outputs, this::buffer);
        schedule.add(new Step(Kind.CALL, Op.CALL, 0, 0, 0, 0, 0, 0, 0, site));
      }
      for (Expr column : new LinkedHashSet<>(recipe.columns())) {
        if (node.equals(lastReader.get(column)) && !lasting.contains(column)) {
          spare.push(buffer(column));
        }
      }
    }
    return schedule.toArray(Step[]::new);
  }

  private Step step(Expr node, Recipe recipe) {
    int[] in = Arrays.copyOf(recipe.columns().stream().mapToInt(this::buffer).toArray(), 4);
    int[] numbers = Arrays.copyOf(recipe.numbers().stream().mapToInt(tape::place).toArray(), 2);
    int result = node.is(Op.TOTAL) ? tape.place(node) : buffer(node);
    int a = recipe.kind() == Kind.LOAD ? node.index() : in[0];
    return new Step(
        recipe.kind(), node.op(), result, a, in[1], in[2], in[3], numbers[0], numbers[1], null);
  }

  private int buffer(Expr node) {
    return buffers.computeIfAbsent(node, fresh -> spare.isEmpty() ? allocated++ : spare.pop());
  }
}
