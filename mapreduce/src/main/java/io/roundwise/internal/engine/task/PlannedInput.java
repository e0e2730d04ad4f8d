package io.roundwise.internal.engine.task;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Plan;
import java.util.function.Function;

/** One input of a round, with its Mapper. */
public sealed interface PlannedInput {
  record OfDataset<T>(Dataset<T> dataset, Plan.RowMapper<T> mapper, boolean isSplittable)
      implements PlannedInput {}

  record OfText(TextInput text, Function<TextFile, LineParser> parsers) implements PlannedInput {}
}
