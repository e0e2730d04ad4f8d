package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.input.text.RereadException.Reason.FROM_ZERO;
import static io.roundwise.internal.input.text.RereadException.Reason.NO_COUNTS;
import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;

/**
 * Edges below the number of vertices and of edges, as in programming contests and textbooks.
 *
 * @param promised the edges, or -1 if only the vertices are counted
 * @param lowest the number of the first vertex, 0 or 1
 * @param couldBeEdge whether the counts are read as an edge after all, should they not hold
 */
record CountsFirst(EdgeTable edges, long vertices, long promised, int lowest, boolean couldBeEdge)
    implements GraphLayout, Framing.Framed {
  /** With fewer edges, the counts might fit by chance. */
  private static final int CONVINCING_EDGES = 20;

  static Optional<GraphLayout> recognise(Specimen file, boolean needsWeights) {
    Boolean header = file.options().header();
    if (!file.isOpenToGuesses()
        || file.isTyped()
        || Boolean.FALSE.equals(header)
        || file.options().bipartite()
        || file.reading().hasLearnt(NO_COUNTS)) {
      return Optional.empty();
    }
    List<SampleRow> rows = file.table().allRows();
    int top = rows.size() > 2 && rows.get(0).width() == 1 && rows.get(1).width() == 1 ? 2 : 1;
    List<String> cells = rows.stream().limit(top).flatMap(row -> row.filled().stream()).toList();
    List<SampleRow> rest = rows.subList(Math.min(top, rows.size()), rows.size());
    if (rest.isEmpty()
        || cells.size() > 2
        || !cells.stream().allMatch(cell -> cell.matches("[1-9]\\d{0,10}"))
        || !rest.stream()
            .allMatch(row -> row.startsWithIntegers(2) && row.width() == rest.get(0).width())) {
      return Optional.empty();
    }
    LongSummaryStatistics ids =
        rest.stream()
            .flatMap(row -> row.cells().stream().limit(2))
            .mapToLong(cell -> Objects.requireNonNullElse(Cell.integer(cell), -1L))
            .summaryStatistics();
    long n = Long.parseLong(cells.get(0));
    long m = cells.size() == 2 ? Long.parseLong(cells.get(1)) : -1;
    boolean complete = file.sample().complete();
    boolean standsOut = rows.get(0).width() != rest.get(0).width() || header != null;
    boolean exact = complete ? m == rest.size() : m >= rest.size();
    // A file that is cut short must not pass for one whose first edge lacks its weight.
    boolean cutShort = standsOut && m > Math.max(n, rest.size()) && rest.size() >= 5;
    if (ids.getMin() < 0
        || ids.getMax() > n
        || (ids.getMin() == 0 && ids.getMax() == n)
        || !(exact || cutShort || m < 0)) {
      return Optional.empty();
    }
    boolean couldBeEdge = m >= 0 && m <= n && !standsOut;
    if (complete && rest.size() < 2 && header == null && m >= 0) {
      return Optional.empty();
    } else if (complete
        && (couldBeEdge
            ? rest.size() < CONVINCING_EDGES
            : m < 0 && n == rest.size() && ids.getMax() < n - 1)) {
      throw file.headerOrData(rows.get(0), "count the vertices and edges, or be data");
    }
    int lowest = ids.getMin() == 0 || file.reading().hasLearnt(FROM_ZERO) ? 0 : 1;
    file.table()
        .mention(
            "--no-header",
            "Took the first line for the count of the vertices, numbered from %d%s",
            lowest,
            m < 0 ? "" : ", and of the edges");
    Table below = file.table().below(rows.get(top - 1));
    return Optional.of(
        new CountsFirst(EdgeTable.of(below, needsWeights), n, m, lowest, couldBeEdge));
  }

  @Override
  public Framing framing() {
    return edges.framing();
  }

  /** Vertex 0 needs no declaring: only an edge at it shows that the numbers start there. */
  @Override
  public Declared declared() {
    return Declared.upTo(vertices - 1 + lowest);
  }

  @Override
  public Optional<String> mismatch(long entries) {
    if (promised < 0 || entries == promised) {
      return Optional.empty();
    } else if (couldBeEdge) {
      throw new RereadException(NO_COUNTS);
    }
    return Optional.of(
        "the file ends after %s, but its first line promises %s; if that line is an edge, give --no-header"
            .formatted(counted(entries, "edge"), grouped(promised)));
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile text, IdRule rule) {
    return new EdgeParser(edges, sink, new WithinCounts(sink.ids()), text, rule);
  }

  private void check(long vertex) {
    if (vertex == 0 && lowest == 1) {
      throw new RereadException(FROM_ZERO);
    } else if (vertex < lowest || vertex >= lowest + vertices) {
      throw outside("the vertex " + vertex);
    }
  }

  private RuntimeException outside(String vertex) {
    return couldBeEdge
        ? new RereadException(NO_COUNTS)
        : new BadLineException(
            "%s is not among the %s that the first line counts; if that line is an edge, give --no-header"
                .formatted(vertex, grouped(vertices)));
  }

  /** Checks each id on its way. */
  private final class WithinCounts implements Ids {
    private final Ids ids;
    private final Numbers numbers = new Numbers();

    WithinCounts(Ids ids) {
      this.ids = ids;
    }

    @Override
    public long of(long integer) {
      check(integer);
      return ids.of(integer);
    }

    @Override
    public long of(byte[] line, int from, int to, TextFile text) {
      if (!numbers.isPlainInteger(line, from, to)) {
        throw outside("a name");
      }
      return of(numbers.integer());
    }

    @Override
    public long ofSide(char side, long number) {
      return ids.ofSide(side, number);
    }
  }
}
