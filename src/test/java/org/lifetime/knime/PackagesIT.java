package org.lifetime.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of the packages and the saved workflows without KNIME. */
class PackagesIT {
  @Test
  void theBundleHoldsOnlyWhatTheNodesNeed() throws IOException {
    assertThat(Packages.entries(Packages.BUNDLE))
        .contains("plugin.xml", "icons/fitter.png", "lib/echarts.jar", "THIRD-PARTY.txt")
        .noneMatch(name -> name.startsWith("org/knime/") || name.startsWith("org/lifetime/cli/"))
        .filteredOn(name -> name.startsWith("lib/"))
        .allMatch(name -> name.matches("lib/(commons-.*|echarts)\\.jar"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCommandLineRunsOutsideTheCheckout(@TempDir Path folder) throws Exception {
    Path top =
        Packages.unzip(Packages.COMMAND_LINE, folder).resolve("lifetime-" + Packages.VERSION);
    Files.writeString(folder.resolve("times.csv"), "time\n1\n3\n4\n");

    Packages.Run run =
        Packages.run(
            folder,
            List.of(
                "bash",
                top.resolve("lifetime").toString(),
                "fit",
                "times.csv",
                "--dist",
                "exponential",
                "--out",
                "out"));

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(folder.resolve("out/fits.csv")).content().containsPattern("rate=0\\.37(5|49999)");
    assertThat(folder.resolve("out/report.html")).content().contains("echarts");
  }

  @Test
  void everyExampleIsExported() throws IOException {
    List<Path> exported = Packages.filesUnder(Packages.DIST, ".knwf");
    assertThat(exported)
        .hasSameSizeAs(
            Packages.filesUnder(Packages.WORKFLOWS.resolve("examples"), "workflow.knime"));
    for (Path archive : exported) {
      String name = archive.getFileName().toString().replace(".knwf", "");
      assertThat(Packages.entries(archive))
          .contains(name + "/workflow.knime")
          .noneMatch(entry -> entry.contains("Checker"));
    }
  }

  @Test
  void savedWorkflowsAreAnnotatedAndNameTheFeatureButNoMachine() throws IOException {
    List<Path> workflows = Packages.filesUnder(Packages.WORKFLOWS, "workflow.knime");
    assertThat(workflows).isNotEmpty();
    for (Path workflow : workflows) {
      assertThat(workflow).content(StandardCharsets.UTF_8).contains("annotation_0");
    }
    for (Path file :
        Stream.concat(workflows.stream(), Packages.filesUnder(Packages.WORKFLOWS, ".xml").stream())
            .toList()) {
      String text = Files.readString(file);
      assertThat(text)
          .as(file.toString())
          .doesNotContainPattern("value=\"(file:)?(/\\w|[A-Z]:\\\\)")
          .doesNotContainPattern("(authored|lastEdited)-by\"[^>]*value=\"(?!Lifetime\"|\")");
      if (text.contains("value=\"org.lifetime.knime.")) {
        assertThat(text).contains("org.lifetime.feature.feature.group");
      }
    }
  }
}
