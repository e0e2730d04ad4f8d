package io.roundwise.internal.input;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.graphs.GraphFormats;
import io.roundwise.internal.input.graphs.GraphLayout;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.InputFile;
import java.io.Serializable;
import java.util.List;

/**
 * What decides which edges a graph has, besides its lines. A round can hold only scalars.
 *
 * @param ids what the spelling of a vertex means
 * @param thresholds as the option lists them. With several, an edge's weight becomes its level
 * @param missingWeight NaN unless the user gives one
 * @param hasKeys whether vertices that share a key are connected
 * @param guessesVertices whether a table of vertices must be shown to meet the edges
 */
record Links(
    IdRule ids,
    String thresholds,
    boolean areDistances,
    double missingWeight,
    boolean hasKeys,
    boolean guessesVertices)
    implements Serializable {
  static final Links AS_LISTED = of(ReadOptions.DETECT, List.of(), IdRule.INTEGERS);

  static Links of(ReadOptions options, List<TextFile> texts, IdRule ids) {
    return new Links(
        ids,
        options.thresholds().toString(),
        options.thresholds().areDistances(),
        options.weightRule().missing(),
        options.buckets()
            || texts.stream().anyMatch(text -> text.file().role() == InputFile.Role.PREVIOUS),
        GraphFormats.layouts(texts).anyMatch(GraphLayout::guessesVertices));
  }

  WeightRule weights() {
    return new WeightRule(ThresholdList.parse(thresholds, areDistances), missingWeight);
  }
}
