package io.roundwise.internal.input.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.InputException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null or empty is detected.
 *
 * @param given the values, by the names of the command line's options
 */
public record ReadOptions(Map<String, String> given) {
  public static final String PREVIOUS_COLUMNS = "previous-columns";
  public static final String VERTICES_COLUMN = "vertices-column";
  public static final String THRESHOLD = "threshold";
  public static final String MAX_DISTANCE = "max-distance";
  public static final String MISSING_WEIGHT = "missing-weight";
  public static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "format",
          "header",
          "columns",
          "weight-column",
          "decimal-mark",
          "encoding",
          "comments",
          "ids",
          "bipartite",
          "skip-missing",
          "verbatim",
          THRESHOLD,
          MAX_DISTANCE,
          MISSING_WEIGHT,
          "buckets",
          PREVIOUS_COLUMNS,
          VERTICES_COLUMN);
  public static final ReadOptions DETECT = new ReadOptions(Map.of());

  /** The value of --weight-column and of --comments that asks for none. */
  public static final String NONE = "none";

  /** Which of an answer's columns of labels is checked, from 0. No user gives it. */
  private static final String LABEL_COLUMN = "label-column";

  /** Says that some vertex of another file is a name. No user gives it. */
  private static final String AMONG_NAMES = "among-names";

  /** Throws an {@link InputException} for a value that makes no sense. */
  public static ReadOptions checked(Map<String, String> given) {
    ReadOptions options = new ReadOptions(given);
    options.format();
    options.header();
    options.decimalMark();
    options.encoding();
    options.commentMarks();
    options.ids();
    options.bipartite();
    options.skipsMissing();
    options.verbatim();
    options.weightRule();
    if (given.containsKey(MAX_DISTANCE)) {
      options.forbid("--" + MAX_DISTANCE, THRESHOLD);
    }
    if (options.buckets()) {
      options.forbid(
          "--buckets", THRESHOLD, MAX_DISTANCE, MISSING_WEIGHT, "weight-column", "bipartite");
    }
    if (options.idsArePerTable()) {
      options.forbid("--ids per-table", "buckets", "bipartite");
    }
    return options;
  }

  /** The options describe the input's own files, but other files spell their ids alike. */
  ReadOptions forRole(InputFile.Role role) {
    String shared =
        role == InputFile.Role.VERTICES
            ? "encoding|comments|ids|skip-missing|verbatim"
            : "ids|" + LABEL_COLUMN;
    if (role == InputFile.Role.DATA) {
      return this;
    }
    ReadOptions others =
        new ReadOptions(Map.copyOf(Maps.filterKeys(given, name -> name.matches(shared))));
    String columns =
        role == InputFile.Role.PREVIOUS || role == InputFile.Role.VERTICES
            ? given.get(columnsOption(role))
            : null;
    return columns == null ? others : others.with("columns", columns);
  }

  /** Returns the option that names the columns of such files. */
  static String columnsOption(InputFile.Role role) {
    return switch (role) {
      case PREVIOUS -> PREVIOUS_COLUMNS;
      case VERTICES -> VERTICES_COLUMN;
      default -> "columns";
    };
  }

  /** Returns the options for files whose vertices go together with some that are names. */
  public ReadOptions amongNames() {
    return with(AMONG_NAMES, "true");
  }

  boolean areAmongNames() {
    return isOn(AMONG_NAMES);
  }

  private ReadOptions with(String name, String value) {
    Map<String, String> more = new HashMap<>(given);
    more.put(name, value);
    return new ReadOptions(more);
  }

  /** Refuses those of the options that were given, since they mean nothing for this input. */
  public void forbid(String input, String... names) {
    for (String name : names) {
      if (given.containsKey(name)) {
        throw new InputException("--%s does not apply to %s".formatted(name, input));
      }
    }
  }

  public @Nullable Format format() {
    return convert("format", Format::named);
  }

  public @Nullable Boolean header() {
    return truth("header");
  }

  /** Returns header names, numbers from 1, and ranges such as 2-5 or 2-. */
  public List<String> columns() {
    String columns = given.get("columns");
    return columns == null ? List.of() : Splitter.on(',').trimResults().splitToList(columns);
  }

  /** Returns all that the options may call a column, also each part of a+b. */
  List<String> titles() {
    return Stream.of(
            columns().stream(),
            columns().stream().flatMap(Appended.PLUS::splitToStream),
            Stream.ofNullable(weightColumn()))
        .flatMap(titles -> titles)
        .toList();
  }

  /** Returns a header name, a number from 1, or {@link #NONE}. */
  public @Nullable String weightColumn() {
    return given.get("weight-column");
  }

  public @Nullable DecimalMark decimalMark() {
    String mark = spelt("decimal-mark", "point|comma|[.,]", "point or comma");
    return mark == null ? null : mark.matches("point|\\.") ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  public @Nullable Encoding encoding() {
    return convert("encoding", name -> new Encoding(charset(name), /* guessed= */ false));
  }

  /** Returns the characters that start a comment, which may be none. */
  public @Nullable String commentMarks() {
    String marks = spelt("comments", "none|[!-~]+", "none, or marks such as '#%'");
    return NONE.equals(marks) ? "" : marks;
  }

  private @Nullable String ids() {
    return spelt("ids", "text|numbers|per-table|auto", "text, numbers, per-table or auto");
  }

  public boolean idsAreText() {
    return "text".equals(ids());
  }

  /** Tells whether a typed table's string, such as 12e3, may spell an integer as a CSV's does. */
  boolean stringsMayBeNumbers() {
    return "numbers".equals(ids());
  }

  /** Tells whether a vertex is an id together with the name of the table that it is from. */
  public boolean idsArePerTable() {
    return "per-table".equals(ids());
  }

  public ThresholdList thresholds() {
    boolean areDistances = given.containsKey(MAX_DISTANCE);
    return Objects.requireNonNullElse(
        convert(
            areDistances ? MAX_DISTANCE : THRESHOLD,
            list -> {
              checkArgument(!list.isEmpty(), "it is a number such as 0.9");
              return ThresholdList.parse(list, areDistances);
            }),
        ThresholdList.NONE);
  }

  public WeightRule weightRule() {
    Double missing =
        convert(
            MISSING_WEIGHT,
            text -> {
              checkArgument(Double.isFinite(Numbers.parseReal(text)), "it is a number such as 1");
              return Numbers.parseReal(text) + 0.0;
            });
    return new WeightRule(thresholds(), Objects.requireNonNullElse(missing, Double.NaN));
  }

  /** Returns the options for checking one column of an answer to several thresholds. */
  public ReadOptions atThreshold(int column) {
    return with(thresholds().option(), Numbers.format(thresholds().values().get(column)))
        .with(LABEL_COLUMN, Integer.toString(column));
  }

  public @Nullable Integer labelColumn() {
    return convert(LABEL_COLUMN, Integer::valueOf);
  }

  public boolean buckets() {
    return isOn("buckets");
  }

  public boolean bipartite() {
    return isOn("bipartite");
  }

  public boolean skipsMissing() {
    return isOn("skip-missing");
  }

  /** Tells whether cells and lines are taken as they stand, with nothing looked for in them. */
  public boolean verbatim() {
    return isOn("verbatim");
  }

  private boolean isOn(String flag) {
    return Boolean.TRUE.equals(truth(flag));
  }

  private @Nullable Boolean truth(String flag) {
    String word = spelt(flag, "true|false", "true or false");
    return word == null ? null : word.equals("true");
  }

  /** Returns an option's value, which must be spelt in a certain way. */
  private @Nullable String spelt(String option, String regex, String allowed) {
    return convert(
        option,
        value -> {
          checkArgument(value.matches(regex), "it is " + allowed);
          return value;
        });
  }

  private static String charset(String name) {
    try {
      return Charset.forName(name).name();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Java knows no such encoding", e);
    }
  }

  private <T> @Nullable T convert(String option, Function<String, T> parser) {
    String value = given.get(option);
    if (value == null) {
      return null;
    }
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new InputException("--%s %s: %s".formatted(option, quoted(value), e.getMessage()));
    }
  }
}
