package io.roundwise.internal.results;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import io.roundwise.internal.hadoop.InputFiles;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** What the user has said about the input, by the names of the command line's options. */
public record InputSettings(Map<String, String> given) {
  private static final String VERTICES = "vertices";
  private static final String PREVIOUS = "previous";
  private static final String FILES = "files";
  private static final String COLUMNS = "columns";
  private static final ImmutableList<String> FOR_GRAPHS =
      ImmutableList.of(
          ReadOptions.THRESHOLD,
          ReadOptions.MAX_DISTANCE,
          ReadOptions.MISSING_WEIGHT,
          VERTICES,
          ReadOptions.VERTICES_COLUMN);
  private static final ImmutableList<String> NAMES =
      ImmutableList.<String>builder()
          .addAll(ReadOptions.NAMES)
          .add(FILES, VERTICES, PREVIOUS)
          .build();

  public InputSettings {
    for (String name : given.keySet()) {
      if (!NAMES.contains(name)) {
        throw new InputException(
            "there is no input option %s, but %s"
                .formatted(quoted(name), String.join(", ", NAMES)));
      }
    }
  }

  /** Returns the files that one path names, in a role. */
  public List<InputFile> find(String typed, InputFile.Role role, Configuration conf) {
    return findBeside(List.of(), typed, conf).stream().map(file -> file.as(role)).toList();
  }

  private List<InputFile> findBeside(List<InputFile> others, String typed, Configuration conf) {
    String rule = given.getOrDefault(FILES, "auto");
    if (!rule.matches("auto|listed")) {
      throw new InputException("--files %s: it is listed or auto".formatted(quoted(rule)));
    }
    return InputFiles.find(typed, /* asListed= */ rule.equals("listed"), others, conf);
  }

  public List<InputFile> files(String input, Configuration conf) {
    List<InputFile> files = new ArrayList<>();
    if (given.containsKey(VERTICES)) {
      files.addAll(find(given.get(VERTICES), InputFile.Role.VERTICES, conf));
    }
    if (given.containsKey(PREVIOUS)) {
      List<InputFile> earlier = find(given.get(PREVIOUS), InputFile.Role.PREVIOUS, conf);
      records(earlier, conf).forEach(this::requireLabels);
      files.addAll(earlier);
    }
    files.addAll(0, findBeside(files, input, conf));
    return files;
  }

  private void requireLabels(JsonNode record) {
    String name = Phrases.printable(given.getOrDefault(PREVIOUS, ""));
    String command = record.path("command").asText();
    if (record.path("options").has("--duplicates")) {
      throw new InputException(name + " lists only duplicates, and --previous needs every vertex");
    } else if (!command.matches("|components|cluster|run")) {
      throw new InputException(
          "%s is a result of %s, and --previous needs one of components or cluster"
              .formatted(name, quoted(command)));
    }
    List<Double> had = thresholdsOf(record).values();
    List<Double> wanted = ReadOptions.checked(given).thresholds().values();
    if (had.size() > 1
        && wanted.size() == 1
        && had.indexOf(wanted.get(0)) != 0
        && !given.containsKey(ReadOptions.PREVIOUS_COLUMNS)) {
      int column = Math.max(0, had.indexOf(wanted.get(0)));
      throw new InputException(
          "%s has labels at several thresholds; --previous-columns 1,%d takes those at %s"
              .formatted(name, column + 2, Numbers.format(had.get(column))));
    }
  }

  /** Refuses to check a result with several columns of labels against fewer thresholds. */
  public void requireThresholdsOf(List<InputFile> answer, Configuration conf) {
    for (JsonNode record : records(answer, conf)) {
      ThresholdList had = thresholdsOf(record);
      if (had.count() > Math.max(1, ReadOptions.checked(given).thresholds().count())) {
        throw new InputException(
            "the answer has labels at several thresholds; give --%s %s"
                .formatted(had.option(), had));
      }
    }
  }

  private static List<JsonNode> records(List<InputFile> files, Configuration conf) {
    return files.stream()
        .filter(InputFile::isResult)
        .map(InputFiles::directoryOf)
        .distinct()
        .map(result -> RunJson.fields(conf, result))
        .toList();
  }

  private static ThresholdList thresholdsOf(JsonNode record) {
    return ThresholdList.among(name -> record.path("options").path(name).asText(null));
  }

  /**
   * Throws an {@link InputException} for a value that makes no sense, or none for this kind of
   * input.
   */
  public ReadOptions parse(boolean forGraph) {
    return parse(forGraph, /* forComponents= */ false);
  }

  /** Like the other, where the graph may be read for its components alone. */
  public ReadOptions parse(boolean forGraph, boolean forComponents) {
    ReadOptions options = ReadOptions.checked(Map.copyOf(given));
    boolean hasLevels = options.thresholds().count() > 1;
    for (String name : FOR_GRAPHS) {
      if (!forGraph && given.containsKey(name)) {
        throw new InputException("--%s is for graphs".formatted(name));
      }
    }
    if (!forComponents && (hasLevels || options.buckets() || given.containsKey(PREVIOUS))) {
      throw new InputException(
          (hasLevels
                  ? "several thresholds are"
                  : options.buckets() ? "--buckets is" : "--previous is")
              + " for components alone");
    } else if (hasLevels && given.containsKey(PREVIOUS)) {
      throw new InputException("--previous takes one threshold at most");
    }
    if (given.containsKey(ReadOptions.PREVIOUS_COLUMNS) && !given.containsKey(PREVIOUS)) {
      throw new InputException("--previous-columns needs --previous");
    } else if (!forGraph && options.idsArePerTable()) {
      throw new InputException("--ids per-table is for graphs");
    }
    if (forGraph
        && !options.buckets()
        && given.containsKey(COLUMNS)
        && options.columns().size() > 2) {
      throw new InputException(
          "--columns takes two columns, such as 1,3 or from,to; weights have --weight-column");
    }
    return options;
  }

  /**
   * Returns the options that tell one run from another. The files of vertices and of labels are
   * among its inputs.
   */
  public Map<String, String> asOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    given.forEach((name, value) -> options.put("--" + name, value));
    options.remove("--" + VERTICES);
    options.computeIfPresent("--" + PREVIOUS, (name, path) -> "true");
    return options;
  }
}
