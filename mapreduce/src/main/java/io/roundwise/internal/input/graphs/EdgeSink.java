package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.WeightRule;

/** Takes what a format's parser finds. */
public interface EdgeSink {
  Ids ids();

  Account account();

  default WeightRule weights() {
    return WeightRule.PLAIN;
  }

  /** The weight is NaN if the row has none. */
  void addEdge(long u, long v, double weight);

  void addVertex(long vertex);

  /** Takes a vertex from a table's column that was only guessed to hold them. */
  default void addGuessedVertex(long vertex) {
    addVertex(vertex);
  }

  /** Connects the vertex to all others with this key: a letter for its space, and its UTF-8. */
  void addKey(long vertex, byte[] key);

  void addClaim(long first, long second, double weight);

  /** Ends an edge within a line that lists any number of them. */
  void endRecord();
}
