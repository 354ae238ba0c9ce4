package org.lifetime.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExportsTest {
  @Test
  void csvQuotesTextAndNeverStartsAFormula() {
    String csv = Exports.csv(List.of(List.of("a,b", "say \"x\"", "=1+1", "-1.5e-3", "-x", "")));

    assertThat(csv).isEqualTo("\"a,b\",\"say \"\"x\"\"\",'=1+1,-1.5e-3,'-x,\n");
  }

  @Test
  void latexSetsNumbersAsMathematicsAndTextAsText() {
    List<List<String>> lines =
        List.of(List.of("Method", "MSE α"), List.of("a_b & \\input{x}^", "-1.5e-7"));

    assertThat(Exports.latex("50% censored", lines, List.of(false, true), ""))
        .isEqualTo(
            """
            \\begin{table}
            \\centering
            \\caption{50\\% censored.}
            \\begin{tabular}{lr}
            \\hline
            Method & MSE $\\alpha$ \\\\
            \\hline
            a\\_b \\& \\textbackslash{}input\\{x\\}\\textasciicircum{} & $-1.5 \\times 10^{-7}$ \\\\
            \\hline
            \\end{tabular}
            \\end{table}
            """);
  }
}
