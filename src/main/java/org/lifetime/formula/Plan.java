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
import org.lifetime.formula.Factoring.Scaled;
import org.lifetime.formula.Step.Kind;

/**
 * The passes over a block of rows that compute some quick forms. Those that depend on the data
 * alone come first, and their results can be kept from one evaluation to the next.
 */
final class Plan {
  /** How a node is computed: from these columns and these numbers. */
  private record Recipe(Kind kind, List<Expr> columns, List<Expr> numbers) {}

  final Tape tape;
  final Step[] dataSteps;
  final Step[] steps;

  /** The buffers and registers that carry the data steps' results to the others. */
  final int[] keptBuffers;

  final int[] keptRegisters;
  final int[] outputBuffers;
  final int bufferCount;

  private final Map<Expr, Recipe> recipes = new HashMap<>();
  private final Map<Expr, Integer> buffers = new HashMap<>();
  private final Deque<Integer> spare = new ArrayDeque<>();
  private int allocated;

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
    List<Expr> nodes = Graph.order(roots, node -> false, node -> recipe(node).columns);
    tape =
        new Tape(
            sums, nodes.stream().flatMap(n -> recipe(n).numbers.stream()).toList(), Tier.QUICK);
    List<Expr> data = nodes.stream().filter(node -> !node.hasParameters()).toList();
    List<Expr> rest = nodes.stream().filter(Expr::hasParameters).toList();

    Set<Expr> kept = new LinkedHashSet<>(columns);
    rest.forEach(node -> kept.addAll(recipe(node).columns));
    kept.removeIf(Expr::hasParameters);
    kept.forEach(node -> buffers.put(node, allocated++));
    Set<Expr> lasting = new HashSet<>(kept);
    lasting.addAll(columns);
    dataSteps = schedule(data, lasting);
    steps = schedule(rest, lasting);
    keptBuffers = kept.stream().mapToInt(this::buffer).toArray();
    keptRegisters = data.stream().filter(n -> n.is(Op.TOTAL)).mapToInt(tape::place).toArray();
    outputBuffers = columns.stream().mapToInt(this::buffer).toArray();
    bufferCount = allocated;
  }

  private Recipe recipe(Expr node) {
    return recipes.computeIfAbsent(node, Plan::choose);
  }

  private static Recipe choose(Expr node) {
    if (node.is(Op.TOTAL)) {
      return new Recipe(node.arity() == 1 ? Kind.SUM : Kind.DOT, node.args(), List.of());
    }
    if (!node.variesByRow()) {
      return new Recipe(Kind.FILL, List.of(), List.of(node));
    }
    Scaled whole = Scaled.of(node);
    if (!whole.row().equals(node)) {
      return new Recipe(Kind.AFFINE, List.of(whole.row()), List.of(whole.scale(), Expr.ZERO));
    }
    return switch (node.op()) {
      case COLUMN -> new Recipe(Kind.LOAD, List.of(), List.of());
      case ADD -> sum(Scaled.of(node.arg(0)), Scaled.of(node.arg(1)));
      case SUBTRACT -> sum(Scaled.of(node.arg(0)), Scaled.of(node.arg(1).negate()));
      case MULTIPLY -> new Recipe(Kind.PRODUCT, node.args(), List.of());
      case DIVIDE -> new Recipe(Kind.RECIPROCAL, List.of(node.arg(1)), List.of());
      case EXP, EXPM1, ODDS, LOG, LOG1P -> {
        Scaled arg = Scaled.of(node.arg(0));
        yield new Recipe(Kind.valueOf(node.op().name()), List.of(arg.row()), List.of(arg.scale()));
      }
      case SELECT -> new Recipe(Kind.SELECT, node.args(), List.of());
      case CALL -> new Recipe(Kind.CALL, node.args(), List.of());
      default -> new Recipe(Kind.OTHER, node.args(), List.of());
    };
  }

  private static Recipe sum(Scaled a, Scaled b) {
    if (!a.row().variesByRow()) {
      return sum(b, a);
    }
    List<Expr> scales = List.of(a.scale(), b.scale());
    return b.row().variesByRow()
        ? new Recipe(Kind.LINEAR, List.of(a.row(), b.row()), scales)
        : new Recipe(Kind.AFFINE, List.of(a.row()), scales);
  }

  /** A buffer is used again once its last reader has run, so that few are live at a time. */
  private Step[] schedule(List<Expr> nodes, Set<Expr> lasting) {
    Map<Expr, Expr> lastReader = new HashMap<>();
    nodes.forEach(node -> recipe(node).columns.forEach(column -> lastReader.put(column, node)));
    Map<Expr, Expr[]> calls = CallSite.group(nodes.stream().filter(Expr::variesByRow).toList());
    List<Step> schedule = new ArrayList<>();
    for (Expr node : nodes) {
      Recipe recipe = recipe(node);
      if (recipe.kind != Kind.CALL) {
        schedule.add(step(node, recipe));
      } else if (calls.containsKey(CallSite.key(node))) {
        Expr[] outputs = Objects.requireNonNull(calls.remove(CallSite.key(node)));
        int[] args = recipe.columns.stream().mapToInt(this::buffer).toArray();
        CallSite site = CallSite.of(node, args, outputs, this::buffer);
        schedule.add(new Step(Kind.CALL, Op.CALL, 0, 0, 0, 0, 0, 0, site));
      }
      for (Expr column : new LinkedHashSet<>(recipe.columns)) {
        if (node.equals(lastReader.get(column)) && !lasting.contains(column)) {
          spare.push(buffer(column));
        }
      }
    }
    return schedule.toArray(Step[]::new);
  }

  private Step step(Expr node, Recipe recipe) {
    int[] in = Arrays.copyOf(recipe.columns.stream().mapToInt(this::buffer).toArray(), 3);
    int[] numbers = Arrays.copyOf(recipe.numbers.stream().mapToInt(tape::place).toArray(), 2);
    int result = node.is(Op.TOTAL) ? tape.place(node) : buffer(node);
    int a = recipe.kind == Kind.LOAD ? node.index() : in[0];
    return new Step(recipe.kind, node.op(), result, a, in[1], in[2], numbers[0], numbers[1], null);
  }

  private int buffer(Expr node) {
    return buffers.computeIfAbsent(node, fresh -> spare.isEmpty() ? allocated++ : spare.pop());
  }
}
