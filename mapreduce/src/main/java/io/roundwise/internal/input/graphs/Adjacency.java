package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Roles;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A vertex and its neighbours on each line. */
record Adjacency(Framing framing, Neighbours shape, boolean hasNames, boolean twoSided)
    implements GraphLayout, Framing.Framed {

  static Optional<GraphLayout> recognise(Specimen file) {
    boolean asked =
        file.is(
            Format.ADJACENCY,
            each -> each.file().baseName().matches(".*\\.adj(list)?") && each.isOpenToGuesses());
    if (!asked && (file.isTyped() || !file.isOpenToGuesses())) {
      return Optional.empty();
    }
    Table table = file.table();
    AdjacencyEvidence evidence = AdjacencyEvidence.of(table, asked);
    if (!asked && !evidence.isSure()) {
      evidence.refuseRaggedRows();
      return Optional.empty();
    }
    if (table.syntax().label().isEmpty()
        && evidence.shape().list() == null
        && !file.options().verbatim()) {
      new NotEdges(table).refuseAttributes();
    }
    file.options().forbid("an adjacency list", "columns", "weight-column");
    Neighbours shape = evidence.shape();
    if (!asked) {
      table.mention(
          "--format edges or --columns", "Took each line for a vertex and its neighbours");
    }
    if (shape.form().isCounted()) {
      table.mention("", "Took the number after each vertex for its degree");
    } else if (shape.form().isWeighted()) {
      table.mention("", "Took every second number for a weight");
    }
    Roles roles = table.readAs("an adjacency list").use(0, "vertex");
    IntStream.range(1, table.width()).forEach(column -> roles.use(column, shape.role(column)));
    evidence.lists().forEach(ids -> file.reading().remember(Set.copyOf(ids)));
    return Optional.of(
        new Adjacency(
            roles.framing(""),
            shape,
            IdRule.hasNames(table, evidence.lists().stream().flatMap(List::stream)),
            file.options().bipartite()));
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile file, IdRule rule) {
    return new IdParser(file, framing, sink.account(), sink.ids(), rule) {

      @Override
      protected boolean mayStartWithAnyWord() {
        return rule != IdRule.INTEGERS;
      }

      @Override
      protected void readRow() {
        if (shape.isNested()) {
          fields.replaceWith(
              shape.flatten(IntStream.range(0, fields.count()).mapToObj(fields::latin1).toList()));
        }
        if (!require(fields, 0, NO_VERTEX)) {
          return;
        }
        long vertex = id(fields, 0, twoSided ? 'L' : NO_SIDE);
        int degree = 0;
        for (int field = shape.first(); field < fields.count(); field += shape.step()) {
          if (!isMissing(fields, field)) {
            sink.addEdge(vertex, id(fields, field, twoSided ? 'R' : NO_SIDE), weight(field + 1));
            sink.endRecord();
            degree++;
          } else if (!fields.isEmpty(field)) {
            account.add(Account.Entry.MISSING_ITEM);
          }
        }
        if (shape.form().isCounted() && !fields.latin1(1).equals(Integer.toString(degree))) {
          throw new BadLineException(
              "the second number is not the count of the neighbours, as it is on the first lines");
        } else if (degree == 0) {
          sink.addVertex(vertex);
        }
      }

      private double weight(int field) {
        if (!shape.form().isWeighted()) {
          return Double.NaN;
        } else if (fields.isEmpty(field)) {
          throw new BadLineException("a neighbour lacks its weight");
        }
        return Weights.parse(fields, field, sink.weights());
      }
    };
  }
}
