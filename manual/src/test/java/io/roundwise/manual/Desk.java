package io.roundwise.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A reader's working directory, which looks like the top of a clone. */
record Desk(Path directory) {
  static final Path HOME = Path.of("..").toAbsolutePath().normalize();

  /** What a command printed on both streams, and how it ended. */
  record Ran(int status, String output) {
    String succeeds() {
      assertThat(status).as(output).isZero();
      return output;
    }
  }

  static Desk in(Path directory) throws IOException {
    for (String name : List.of("bin", "drivers", "example", "labs", "testdata")) {
      Files.createSymbolicLink(directory.resolve(name), HOME.resolve(name));
    }
    return new Desk(directory);
  }

  Ran run(String command) throws IOException {
    Path log = directory.resolve("command.log");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    shell.environment().put("ROUNDWISE_CLUSTER_DIR", directory.resolve("cluster").toString());
    // The runs are small, so the optimising compiler would only take a core from them.
    shell.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    int status = shell.start().onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue();
    return new Ran(status, "$ " + command + "\n" + Files.readString(log));
  }
}
