package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Brackets;
import java.util.List;
import java.util.Set;

/** Refuses a MapReduce job's output whose key is a pair, or whose value has several fields. */
final class CompositeCells {
  private static final Splitter PARTS =
      Splitter.on(CharMatcher.anyOf(" ,;|()[]'\"")).omitEmptyStrings();

  private CompositeCells() {}

  static void refuse(Table table) {
    Column key = table.column(0);
    Column value = table.column(1);
    if (!table.specimen().isOpenToGuesses()
        || table.specimen().isTyped()
        || table.columns().size() != 2
        || key.shared(value) > 0) {
      return;
    }
    List<List<String>> pairs = key.present().stream().map(PARTS::splitToList).toList();
    if (value.holdsNumbers()
        && pairs.size() > 1
        && pairs.stream().allMatch(pair -> pair.size() == 2)) {
      Set<String> firsts = pairs.stream().map(pair -> pair.get(0)).collect(toSet());
      if (key.present().stream().allMatch(Brackets::enclose)
          || 8 * pairs.stream().filter(pair -> firsts.contains(pair.get(1))).count()
              > pairs.size()) {
        throw table.fault(
            "the first column may hold both ends, as in %s; give --columns 1 --weight-column 2 if it does, or --columns 1,2 if that is one vertex"
                .formatted(quoted(key.present().get(0))));
      }
    }
    long naming =
        value.present().stream()
            .filter(
                cell ->
                    cell.contains("|")
                        && PARTS.splitToStream(cell).anyMatch(key.values()::contains))
            .count();
    if (key.isDistinct() && 2 * naming > value.cells().size()) {
      throw table.fault(
          "the second column may hold neighbours among other fields, as in %s; save only the neighbours, or give --columns 1,2 if that is one vertex"
              .formatted(quoted(value.present().get(0))));
    }
  }
}
