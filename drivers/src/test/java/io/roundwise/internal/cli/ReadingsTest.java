package io.roundwise.internal.cli;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import io.roundwise.internal.testing.Thorough;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins what {@code preview} says of each case in readings.txt, which explains their notation. */
class ReadingsTest {
  private static final Pattern REPEATED = Pattern.compile("(?m)^(\\d+)\\*(.*)$");
  private static final Pattern COUNTER = Pattern.compile("\\{(\\d+)%(\\d+)}");
  private static final Path PRINTED = Path.of("target", "readings.golden");

  @TempDir Path directory;

  private final Configuration conf = new Configuration();

  @Test
  @Thorough
  void everyInputIsReadAsTheGoldenFileSays() throws IOException {
    conf.size(); // Loads Hadoop's defaults once, and not for each case.
    StringBuilder printed = new StringBuilder();
    for (String line : Resources.readLines(Resources.getResource("readings.txt"), UTF_8)) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        printed.append("$ ").append(line).append('\n').append(preview(line)).append('\n');
      }
    }
    Files.createDirectories(PRINTED.getParent());
    Files.writeString(PRINTED, printed);

    assertThat(PRINTED)
        .as("if the change is meant, copy %s to src/test/resources", PRINTED)
        .usingCharset(UTF_8)
        .hasContent(Resources.toString(Resources.getResource("readings.golden"), UTF_8));
  }

  private String preview(String line) throws IOException {
    List<String> parts = Splitter.on(" ~ ").splitToList(line);
    List<String> args = new ArrayList<>(Splitter.on(' ').splitToList("preview " + parts.get(0)));
    Path home = parts.size() == 1 ? Invocation.TESTDATA : Files.createTempDirectory(directory, "");
    if (parts.size() == 1) {
      args.set(2, home.resolve(args.get(2)).toString());
    } else {
      save(parts.get(1), home, args);
    }
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status = Main.run(conf, out, out, args.toArray(String[]::new));
    return text.toString().replace(home + "/", "") + "exit " + status + "\n";
  }

  /** Writes the files, and puts their paths into the arguments. */
  private static void save(String files, Path home, List<String> args) throws IOException {
    Path input = home.resolve("in");
    for (String file : Splitter.on('&').split(files)) {
      List<String> named = Splitter.on("::").splitToList(file);
      String name = named.size() == 1 ? "f" : named.get(0).replace('\\', '/');
      int option = args.indexOf(name);
      Path path = (option < 0 ? input : home).resolve(name);
      if (option >= 0) {
        args.set(option, path.toString());
      }
      String text = named.get(named.size() - 1).replace('/', '\n').replaceAll("(?<!-)>", "\t");
      Files.createDirectories(path.getParent());
      Files.writeString(path, REPEATED.matcher(text).replaceAll(ReadingsTest::repeat));
    }
    args.add(input.toString());
  }

  private static String repeat(MatchResult line) {
    return IntStream.range(0, parseInt(line.group(1)))
        .mapToObj(
            row ->
                COUNTER
                    .matcher(line.group(2))
                    .replaceAll(by -> "" + row * parseInt(by.group(1)) % parseInt(by.group(2))))
        .collect(joining("\n"));
  }
}
