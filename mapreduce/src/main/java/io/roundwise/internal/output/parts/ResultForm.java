package io.roundwise.internal.output.parts;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;

/**
 * How the parts of a run's result are written.
 *
 * @param inputType what the reader has found {@link ResultColumn.Type#AS_INPUT} to be
 * @param dropsLabels whether a row is left out if its two fields are equal
 */
public record ResultForm(
    OutputFormat format,
    List<ResultColumn> columns,
    ResultColumn.Type inputType,
    boolean dropsLabels)
    implements Serializable {
  public static final ResultForm USUAL =
      new ResultForm(
          OutputFormat.TSV, List.of(), ResultColumn.Type.INTEGER, /* dropsLabels= */ false);

  public ResultForm with(OutputFormat other) {
    return new ResultForm(other, columns, inputType, dropsLabels);
  }

  public ResultForm with(List<ResultColumn> other) {
    return new ResultForm(format, List.copyOf(other), inputType, dropsLabels);
  }

  public ResultForm with(ResultColumn.Type other) {
    return new ResultForm(format, columns, other, dropsLabels);
  }

  public ResultForm withoutLabels(boolean drops) {
    return new ResultForm(format, columns, inputType, drops);
  }

  public String partName(String task) {
    return "part-" + task + format.suffix();
  }

  public PartWriter open(OutputStream out) throws IOException {
    List<ResultColumn> typed =
        columns.stream()
            .map(
                column ->
                    column.type() == ResultColumn.Type.AS_INPUT
                        ? new ResultColumn(column.name(), inputType)
                        : column)
            .toList();
    PartWriter part =
        switch (format) {
          case TSV -> TextPartWriter.tabSeparated(out);
          case CSV -> TextPartWriter.commaSeparated(out, typed);
          case PARQUET -> new ParquetPartWriter(out, typed);
        };
    return dropsLabels ? new DuplicatesWriter(part) : part;
  }
}
