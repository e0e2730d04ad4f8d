package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.printable;
import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import com.google.common.base.Strings;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How an input would be read, found by the readers' own parsers on its first lines, with no job.
 *
 * @param refusal what a run would say to those lines, if it would refuse them
 */
public record Preview(List<String> lines, Optional<InputException> refusal) {
  private static final int FILES = 3;
  private static final int COLUMNS = 20;

  public static Preview of(
      Source source, List<InputFile> files, ReadOptions options, InputKind<?, ?> kind) {
    Set<RereadException.Reason> learnt = EnumSet.noneOf(RereadException.Reason.class);
    while (true) {
      Reading reading = new Reading(options, learnt);
      List<String> lines = new ArrayList<>();
      try {
        describe(kind.survey(new Survey(source, files, reading)), kind.isWeighted(), lines);
        return new Preview(lines, Optional.empty());
      } catch (RereadException e) {
        e.addTo(learnt);
      } catch (InputException e) {
        if (lines.isEmpty()) {
          reading.views().entrySet().stream()
              .reduce((earlier, later) -> later)
              .ifPresent(last -> describeRefused(last.getKey(), last.getValue(), lines));
        }
        addNotes(reading.notes(), lines);
        String message = requireNonNull(e.getMessage()).replace(Reading.SEE_PREVIEW, "");
        return new Preview(lines, Optional.of(new InputException(message)));
      }
    }
  }

  private static void describe(Surveyed surveyed, boolean isWeighted, List<String> lines) {
    Reading reading = surveyed.survey().reading();
    List<TextFile> shown =
        surveyed.texts().stream()
            .filter(text -> text.file().role() == InputFile.Role.DATA)
            .limit(FILES)
            .collect(toCollection(ArrayList::new));
    surveyed.texts().stream()
        .filter(text -> text.file().role() != InputFile.Role.DATA)
        .limit(1)
        .forEach(shown::add);
    for (TextFile text : shown) {
      Optional.ofNullable(reading.views().get(text.file()))
          .ifPresent(view -> describe(text.file(), view, lines));
      ShownRows rows = new ShownRows(surveyed, text, isWeighted);
      try {
        rows.check();
      } finally {
        lines.add(rows.shown().isEmpty() ? "No rows." : "First rows:");
        rows.shown().forEach(row -> lines.add("  " + row));
        rows.account()
            .describe(0, reading.options().weightRule())
            .forEach(sentence -> lines.add("In the first lines: " + sentence));
        lines.add("");
      }
    }
    if (surveyed.texts().size() > shown.size()) {
      lines.add(
          "Not shown: %s.".formatted(counted(surveyed.texts().size() - shown.size(), "more file")));
    }
    addNotes(reading.notes(), lines);
  }

  private static void describe(InputFile file, Reading.View view, List<String> lines) {
    Table table = view.table();
    lines.add(
        "%s: %s%s"
            .formatted(file.name(), view.format(), table == null ? "" : ", " + table.describe()));
    List<Column> columns = table == null ? List.of() : table.columns();
    int widest =
        columns.stream().limit(COLUMNS).mapToInt(column -> title(column).length()).max().orElse(0);
    for (Column column : columns.subList(0, Math.min(COLUMNS, columns.size()))) {
      String role =
          view.roles().getOrDefault(column.index(), view.roles().isEmpty() ? "" : "left out");
      lines.add(
          "  column %-2d  %s  %-10s  %s"
              .formatted(
                  column.index() + 1,
                  Strings.padEnd(title(column), widest, ' '),
                  column.kind(),
                  role)
              .stripTrailing());
    }
    if (columns.size() > COLUMNS) {
      lines.add("  and " + counted(columns.size() - COLUMNS, "more column"));
    }
    if (table != null && !table.specimen().rules().isEmpty()) {
      lines.add("Rules that spoke:");
      table.specimen().rules().forEach((matter, rule) -> lines.add("  " + matter + ": " + rule));
    }
  }

  private static String title(Column column) {
    return column.title().isEmpty() ? "" : quoted(column.title());
  }

  private static void describeRefused(InputFile file, Reading.View view, List<String> lines) {
    describe(file, view, lines);
    if (view.table() != null) {
      lines.add("First rows, as cut:");
      for (SampleRow row : view.table().allRows().stream().limit(ShownRows.MOST).toList()) {
        lines.add(
            "  "
                + printable(
                    row.cells().stream()
                        .limit(COLUMNS)
                        .map(Phrases::quoted)
                        .collect(joining(" "))));
      }
    }
  }

  private static void addNotes(List<String> notes, List<String> lines) {
    lines.addAll(notes.isEmpty() ? List.of("Nothing was guessed.") : notes);
  }
}
