package org.lifetime.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A private copy of the KNIME at {@code knime.home}, to install into and to run. */
record Installation(Path home) {
  /** The user's own installation, which is only ever read. With none, the test is skipped. */
  static Path original() {
    String home = System.getProperty("knime.home", "");
    if (home.isBlank()) {
      System.out.println("The KNIME tests were skipped. To run them, add -Dknime.home=DIR.");
    }
    assumeFalse(home.isBlank(), "knime.home is not set");
    assertThat(Path.of(home, "plugins")).isDirectory();
    return Path.of(home);
  }

  static Installation copyTo(Path home) throws IOException {
    Files.createDirectories(home.resolve("dropins"));
    return new Installation(Packages.copy(original(), home));
  }

  /** Compiles against KNIME's real classes, as a bundle sees them: jars, and unpacked plug-ins. */
  static void compile(Path sources, Path classes, String moreClassPath) throws IOException {
    Path plugins = original().resolve("plugins");
    String classPath;
    try (Stream<Path> unpacked = Files.list(plugins).filter(Files::isDirectory)) {
      classPath =
          Stream.concat(unpacked, Packages.filesUnder(plugins, ".jar").stream())
              .map(Path::toString)
              .collect(
                  Collectors.joining(File.pathSeparator, moreClassPath + File.pathSeparator, ""));
    }
    List<String> arguments =
        new ArrayList<>(
            List.of("-g", "-proc:none", "-implicit:none", "--release", "17", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
    Packages.filesUnder(sources, ".java").forEach(file -> arguments.add(file.toString()));
    tool("javac", arguments);
  }

  void dropIn(Path jar) throws IOException {
    Files.copy(jar, home.resolve("dropins").resolve(jar.getFileName()));
  }

  /** Builds the bundle in src/knime-test, and drops it in. */
  void dropInHarness() throws IOException {
    Path classes = home.resolve("harness");
    compile(Path.of("src/knime-test/java"), classes, classes.toString());
    String resources = "src/knime-test/resources";
    tool(
        "jar",
        List.of(
            "cfm",
            home.resolve("dropins/harness.jar").toString(),
            resources + "/META-INF/MANIFEST.MF",
            "-C",
            resources,
            "plugin.xml",
            "-C",
            classes.toString(),
            "."));
  }

  Packages.Run run(String application, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of(home.resolve("knime").toString(), "-nosplash", "--launcher.suppressErrors"));
    command.addAll(List.of("-consoleLog", "-data", home.resolve("workspace").toString()));
    command.addAll(List.of("-application", application));
    command.addAll(List.of(arguments));
    // No usage is reported, and no user's name gets into a saved workflow.
    command.addAll(
        List.of(
            "--launcher.appendVmargs",
            "-vmargs",
            "-Dknime.globaltimer.disable=true",
            "-Duser.name=Lifetime"));
    return Packages.run(home, command);
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s", said).isZero();
  }
}
