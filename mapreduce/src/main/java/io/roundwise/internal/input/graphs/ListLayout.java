package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.text.BadLineException;
import java.util.Optional;

/** One edge to a line below a header of counts: Matrix Market, DIMACS, PACE and KONECT. */
record ListLayout(Header header, Style style, Declared declared, long promisedEdges)
    implements GraphLayout {
  enum Style {
    PLAIN,
    /** Every line must have a weight. */
    VALUED,
    /** Comments start with c, and an edge may start with e or a. */
    DIMACS,
    /** As DIMACS, but the header may count each edge twice. */
    COLOURING
  }

  static ListLayout of(
      Specimen file, String format, Header header, Style style, Declared declared, long edges) {
    file.reading().recognise(file.file(), format);
    return new ListLayout(header, style, declared.onTwoSidesIf(file.options().bipartite()), edges);
  }

  @Override
  public String fingerprint() {
    return "";
  }

  @Override
  public Optional<String> mismatch(long entries) {
    return entries >= promisedEdges || (style == Style.COLOURING && 2 * entries == promisedEdges)
        ? Optional.empty()
        : Optional.of(
            "the file ends after %s, but its header promises %s"
                .formatted(counted(entries, "edge"), grouped(promisedEdges)));
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile text, IdRule rule) {
    boolean dimacs = style == Style.DIMACS || style == Style.COLOURING;
    return new NumberedParser() {
      @Override
      long read(int count) {
        byte initial = count == 0 ? (byte) '%' : initial();
        // An n line gives a vertex a weight, which no command uses.
        if (initial == '%' || initial == '#' || (dimacs && (initial == 'c' || initial == 'n'))) {
          sink.account().add(count == 0 ? Account.Entry.BLANK : Account.Entry.COMMENT);
          return 0;
        }
        int first = dimacs && (initial == 'e' || initial == 'a') ? 1 : 0;
        if (count < first + (style == Style.VALUED ? 3 : 2)) {
          throw new BadLineException(
              "an edge needs two vertices" + (style == Style.VALUED ? " and a value" : ""));
        }
        long u = vertex(first, declared.left());
        long v = vertex(first + 1, declared.right());
        double weight = Weights.parse(fields, first + 2, sink.weights());
        if (count > first + 3) {
          sink.account().add(Account.Entry.EXTRA_FIELD, count - first - 3);
        }
        if (declared.twoSided()) {
          sink.addEdge(sink.ids().ofSide('L', u), sink.ids().ofSide('R', v), weight);
        } else {
          sink.addEdge(sink.ids().of(u), sink.ids().of(v), weight);
        }
        return 1;
      }
    };
  }
}
