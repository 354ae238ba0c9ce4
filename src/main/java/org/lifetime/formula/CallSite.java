package org.lifetime.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * One evaluation of a primitive: where its arguments are, and where each output goes, or −1 if it
 * is not wanted.
 */
record CallSite(Primitive primitive, int[] args, int[] outputs) {
  /** What calls that are evaluated together have in common: the node of their first output. */
  static Expr key(Expr call) {
    return Expr.call(call.primitive(), 0, call.args().toArray(Expr[]::new));
  }

  /** For each key, the calls among these nodes that share it. */
  static Map<Expr, Expr[]> group(List<Expr> nodes) {
    Map<Expr, Expr[]> groups = new HashMap<>();
    for (Expr node : nodes) {
      if (node.is(Op.CALL)) {
        Expr[] outputs = groups.computeIfAbsent(key(node), k -> new Expr[k.primitive().outputs()]);
        outputs[node.index()] = node;
      }
    }
    return groups;
  }

  static CallSite of(Expr call, int[] args, Expr[] outputs, ToIntFunction<Expr> place) {
    int[] places =
        Arrays.stream(outputs).mapToInt(e -> e == null ? -1 : place.applyAsInt(e)).toArray();
    return new CallSite(call.primitive(), args, places);
  }

  void run(double[][] columns, int rows) {
    double[][] in = new double[args.length][];
    double[][] out = new double[outputs.length][];
    Arrays.setAll(in, i -> columns[args[i]]);
    Arrays.setAll(out, i -> outputs[i] < 0 ? null : columns[outputs[i]]);
    primitive.evaluate(in, out, rows);
  }

  void run(double[] registers) {
    double[][] in = new double[args.length][];
    double[][] out = new double[outputs.length][];
    Arrays.setAll(in, i -> new double[] {registers[args[i]]});
    Arrays.setAll(out, i -> outputs[i] < 0 ? null : new double[1]);
    primitive.evaluate(in, out, 1);
    for (int i = 0; i < outputs.length; i++) {
      if (outputs[i] >= 0) {
        registers[outputs[i]] = out[i][0];
      }
    }
  }
}
