package org.lifetime.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the five papers that the project repeats.
 *
 * @param family also the name of its scenario table in examples/studies
 * @param dataSets the files in examples/data that it analyses
 * @param range the times over which its density and hazard are drawn
 */
record Paper(
    String family,
    String authors,
    List<String> methods,
    String replicates,
    List<String> dataSets,
    String range) {
  private static final List<String> FIVE_METHODS = List.of("ml", "ls", "wls", "cvm", "ad");

  static final List<Paper> ALL =
      List.of(
          new Paper(
              "weibull-lindley",
              "Acıtaş and Arslan 2020",
              FIVE_METHODS,
              "1,000",
              List.of("psychiatric-inpatients", "std-reinfection"),
              "0.02..3 by 0.02"),
          new Paper(
              "inverse-weighted-lindley",
              "Gedik Balay",
              FIVE_METHODS,
              "10,000",
              List.of("carbon-fibres-50mm"),
              "0.02..5 by 0.02"),
          new Paper(
              "modified-weibull",
              "Hussein and Kalt 2018",
              List.of("mme", "ml", "white", "loglog"),
              "2,500",
              List.of(),
              "0.02..3 by 0.02"),
          new Paper(
              "exponentiated-reduced-kies",
              "Akgül 2018",
              List.of("ml", "ls", "wls", "cvm", "ad", "rad"),
              "4,000",
              List.of("relief-times"),
              "0.01..0.9 by 0.01"),
          new Paper(
              "xgamma-weibull",
              "Karakaya and Tanış 2020",
              FIVE_METHODS,
              "5,000",
              IntStream.rangeClosed(1, 7).mapToObj(set -> "xgamma-weibull-" + set).toList(),
              "0.02..3 by 0.02"));

  Path scenarios(Path project) {
    return project.resolve("examples/studies/" + family + ".csv");
  }
}
