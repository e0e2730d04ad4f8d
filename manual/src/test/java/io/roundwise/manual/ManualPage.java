package io.roundwise.manual;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Markdown file of the manual. What it indents by four spaces is a command, or a command's
 * output.
 */
record ManualPage(String name, String text) {
  private static final Pattern SYNOPSIS = Pattern.compile("\\b(COMMAND|INPUT|CASE|NUMBER)\\b");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");

  /** A command, and what the page shows it to print. */
  record Step(String command, List<String> shown) {}

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Desk.HOME.resolve("docs"))) {
      for (Path file :
          Stream.concat(
                  Stream.of("README.md", "CONTRIBUTING.md").map(Desk.HOME::resolve), docs.sorted())
              .toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(new ManualPage(Desk.HOME.relativize(file).toString(), Files.readString(file)));
        }
      }
    }
    return pages;
  }

  /** In a block whose commands start with "$ ", the other lines are output. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    boolean transcript = false;
    for (String line : FENCED.matcher(text).replaceAll("").lines().toList()) {
      if (!line.startsWith("    ")) {
        transcript = false;
      } else if (line.startsWith("    $ ")) {
        transcript = true;
        steps.add(new Step(line.substring("    $ ".length()), new ArrayList<>()));
      } else if (transcript) {
        Iterables.getLast(steps).shown().add(line.substring(4));
      } else if (!SYNOPSIS.matcher(line).find()) {
        steps.add(new Step(line.strip(), List.of()));
      }
    }
    return steps;
  }

  List<String> javaBlocks() {
    return FENCED
        .matcher(text)
        .results()
        .filter(block -> block.group(1).equals("java"))
        .map(block -> block.group(2))
        .toList();
  }

  /** Returns the files that it links to. */
  List<Path> links() {
    return Pattern.compile("]\\((?!https?:|#)([^)#]+)")
        .matcher(FENCED.matcher(text).replaceAll(""))
        .results()
        .map(link -> Desk.HOME.resolve(name).resolveSibling(link.group(1)).normalize())
        .toList();
  }

  boolean startsACluster() {
    return steps().stream().anyMatch(step -> step.command().equals("bin/pseudo-cluster start"));
  }

  @Override
  public String toString() {
    return name;
  }
}
