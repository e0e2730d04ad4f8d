package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.input.survey.Recogniser.named;
import static io.roundwise.internal.input.survey.Recogniser.otherwise;
import static io.roundwise.internal.input.survey.Recogniser.when;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Recogniser;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.stream.Stream;

/** Finds the format of each file of a graph. */
public final class GraphFormats {
  private GraphFormats() {}

  private static List<Recogniser> formats(boolean needsWeights) {
    return List.of(
        when(file -> file.file().role().isOneColumn(), VertexTable::of),
        when(file -> file.file().role() == InputFile.Role.PREVIOUS, EarlierLabels::of),
        when(file -> file.options().buckets(), BucketTable::of),
        named(Format.MTX, MatrixMarket::fits, MatrixMarket::of),
        named(Format.KONECT, Konect::fits, Konect::of),
        named(Format.DIMACS, Dimacs::fits, Dimacs::of),
        named(Format.METIS, Metis::fits, Metis::of),
        Lgl::recognise,
        file -> CountsFirst.recognise(file, needsWeights),
        file -> EdgeLists.recognise(file, needsWeights),
        Adjacency::recognise,
        otherwise(file -> EdgeTable.of(file.table(), needsWeights)));
  }

  /** Returns the files, each with a {@link GraphLayout}. */
  public static List<TextFile> survey(Survey survey, boolean needsWeights) {
    survey.requireFormat(format -> !format.isForSets(), "is for sets, not for a graph");
    Reading reading = survey.reading();
    List<TextFile> texts =
        new Survey(survey.source(), VertexTable.castNodeFiles(survey.files(), reading), reading)
            .layouts(
                file -> expectedOf(file, survey.options()),
                formats(needsWeights || survey.options().thresholds().count() > 0));

    for (TextFile text : texts) {
      if (reading.options().weightRule().needsWeights()
          && text.file().role() == InputFile.Role.DATA
          && ((GraphLayout) text.layout()).lacksWeights()) {
        throw lackOfWeights(text, reading.options());
      }
    }
    return texts;
  }

  public static InputException lackOfWeights(TextFile text, ReadOptions options) {
    return new InputException(
        "%s: --%s needs weights, and these edges have none; name their column with --weight-column, or give --missing-weight"
            .formatted(text.file().name(), options.thresholds().option()));
  }

  public static InputException lackOfOverlap(List<TextFile> texts) {
    TextFile table =
        texts.stream()
            .filter(text -> ((GraphLayout) text.layout()).guessesVertices())
            .findFirst()
            .orElseThrow();
    return new InputException(
        "%s: no end of an edge is in the column that was taken for the vertices; %sname that column with %s%s"
            .formatted(
                table.file().name(),
                layouts(texts).anyMatch(layout -> layout.declared().twoSided())
                    ? "put L or R before each id, as the result does, and "
                    : "",
                VertexTable.OPTION,
                Reading.SEE_PREVIEW));
  }

  public static Stream<GraphLayout> layouts(List<TextFile> texts) {
    return texts.stream().map(text -> (GraphLayout) text.layout());
  }

  private static Expected expectedOf(InputFile file, ReadOptions options) {
    if (file.role() == InputFile.Role.PREVIOUS) {
      return Expected.CLAIMS;
    } else if (file.role() == InputFile.Role.DATA && options.buckets()) {
      return Expected.SETS;
    }
    return file.role().isOneColumn()
        ? Expected.VERTICES
        : file.role().isAnswer() ? Expected.CLAIMS : Expected.EDGES;
  }
}
