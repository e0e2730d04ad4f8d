package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Longs;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.graphs.EdgeSink;
import io.roundwise.internal.input.numbers.NumberSink;
import io.roundwise.internal.input.sets.SetSink;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RowCursor;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Takes what any parser finds in the first lines: their sizes, and their words for a {@link
 * Preview}.
 */
final class ShownRows implements EdgeSink, NumberSink, SetSink, Ids {
  static final int MOST = 5;

  private static final int MOST_VALUES = 12;
  static final int FIRST_LINES = 200;
  private static final Pattern INTEGER = Pattern.compile("-?[1-9]\\d*|0");

  private final Account account = new Account();
  private final List<String> rows = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<String> items = new ArrayList<>();
  private final Source source;
  private final TextFile text;
  private final LineParser parser;
  private final WeightRule weights;
  private final boolean showsWeights;
  private long lastLine;

  final Multiset<String> names = HashMultiset.create();
  boolean hasLargeIntegers;
  long bytes = 1;
  long count;
  long wordsOfNames;

  /** How many coordinates or items the rows held. */
  long values;

  ShownRows(Surveyed input, TextFile text, boolean showsWeights) {
    this.source = input.survey().source();
    this.text = text;
    this.weights = input.survey().options().weightRule();
    this.showsWeights = showsWeights || weights.hasThreshold();
    this.parser = Parsable.of(text).parser(this, text, input.rule());
  }

  /** Parses so many rows, and tells whether the file has ended. */
  boolean parse(int most) throws IOException {
    long header = text.layout().header().lines();
    try (RowCursor lines = text.rows(source)) {
      while (lines.next()) {
        if (lines.number() > header + most) {
          return false;
        }
        lastLine = lines.number();
        if (lastLine > header) {
          bytes += lines.rowBytes();
          parser.parse(lines);
        }
      }
    }
    return true;
  }

  /** Parses the first rows, and refuses them where a run would. */
  void check() {
    try {
      if (parse(FIRST_LINES)) {
        parser.finish();
        Optional<BadLineException> fault =
            parser
                .doubt()
                .or(() -> text.layout().mismatch(parser.entries()).map(BadLineException::new));
        if (fault.isPresent()) {
          throw fault.get();
        }
      }
    } catch (BadLineException e) {
      throw text.fault(e.line() > 0 ? e.line() : lastLine, requireNonNull(e.getMessage()));
    } catch (IOException e) {
      throw new InputException(
          "%s: cannot be read: %s".formatted(text.file().name(), Phrases.cause(e)));
    }
  }

  @Override
  public WeightRule weights() {
    return weights;
  }

  List<String> shown() {
    return rows;
  }

  @Override
  public Account account() {
    return account;
  }

  @Override
  public Ids ids() {
    return this;
  }

  @Override
  public long of(long integer) {
    return remember(Long.toString(integer));
  }

  @Override
  public long of(byte[] line, int from, int to, TextFile text) {
    String id = text.encoding().decode(line, from, to);
    boolean integer = INTEGER.matcher(id).matches();
    if (!integer) {
      wordsOfNames += 1 + (to - from + 7) / Long.BYTES;
      names.add(id);
    }
    return remember(integer ? id : quoted(id));
  }

  @Override
  public long ofSide(char side, long number) {
    return remember(quoted(side + Long.toString(number)));
  }

  @Override
  public void addKey(long vertex, byte[] key) {
    String spelt = new String(key, UTF_8);
    wordsOfNames += 3 + (key.length + 7) / Long.BYTES;
    names.add(spelt);
    add(() -> "  has the key " + quoted(spelt.substring(1)));
  }

  @Override
  public void addEdge(long u, long v, double given) {
    double weight = weights.filled(given);
    if (weights.drops(weight)) {
      count++; // Both ends are sent in its place.
      add(
          () ->
              "no edge %s -- %s, of %s"
                  .formatted(
                      id(u),
                      id(v),
                      Double.isNaN(weight) ? "no weight" : "weight " + Numbers.format(weight)));
      return;
    }
    add(
        () ->
            "edge %s -- %s%s"
                .formatted(id(u), id(v), showsWeights ? ", weight " + Numbers.format(weight) : ""));
  }

  @Override
  public void addVertex(long vertex) {
    add(() -> "vertex " + id(vertex));
  }

  @Override
  public void addClaim(long first, long second, double weight) {
    addEdge(first, second, weight);
  }

  @Override
  public void endRecord() {}

  @Override
  public void addRow(double[] row) {
    values += row.length;
    add(() -> "(%s)".formatted(abridged(Arrays.stream(row).mapToObj(Numbers::format).toList())));
  }

  @Override
  public String faultOfLarge(double value, String cell) {
    hasLargeIntegers |= Longs.tryParse(cell) != null;
    return "";
  }

  @Override
  public void addItem(long item) {
    values++;
    items.add(id(item));
  }

  @Override
  public void endSet() {
    add(() -> "{%s}".formatted(abridged(items)));
    items.clear();
  }

  @Override
  public void addKey(long hash) {}

  private long remember(String id) {
    if (rows.size() < MOST) {
      ids.add(id);
    }
    return ids.size() - 1L;
  }

  private String id(long word) {
    return ids.get((int) word);
  }

  private void add(Supplier<String> row) {
    if (count++ < MOST) {
      rows.add(row.get());
    }
  }

  private static String abridged(List<String> values) {
    return values.stream().limit(MOST_VALUES).collect(joining(", "))
        + (values.size() > MOST_VALUES
            ? " and %d more".formatted(values.size() - MOST_VALUES)
            : "");
  }
}
