package org.lifetime.knime;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What {@code mvn package} made, and the file work that testing it takes. */
final class Packages {
  static final String VERSION = System.getProperty("lifetime.version");
  static final Path DIST = Path.of("target/dist").toAbsolutePath();
  static final Path BUNDLE = DIST.resolve("org.lifetime.knime_" + VERSION + ".jar");
  static final Path UPDATE_SITE = DIST.resolve("lifetime-" + VERSION + "-update-site.zip");
  static final Path COMMAND_LINE = DIST.resolve("lifetime-" + VERSION + "-command-line.zip");
  static final Path WORKFLOWS = Path.of("test-workflows").toAbsolutePath();

  private static final int PATIENCE_MINUTES = 20;

  /** How a program ended, with all that it printed. */
  record Run(int status, String output) {}

  private Packages() {}

  static Run run(Path folder, List<String> command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    return new Run(
        process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
  }

  static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  static Path copy(Path from, Path to) throws IOException {
    for (Path file : filesUnder(from, "")) {
      Path target = to.resolve(from.relativize(file).toString());
      Files.createDirectories(target.getParent());
      Files.copy(
          file, target, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
    }
    return to;
  }

  static Path unzip(Path archive, Path to) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      return copy(zip.getPath("/"), to);
    }
  }
}
