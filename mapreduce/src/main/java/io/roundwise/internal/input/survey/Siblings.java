package io.roundwise.internal.input.survey;

import com.google.common.base.Suppliers;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What the other files of an input tell about one of them. */
final class Siblings {
  private static final Pattern PART = Pattern.compile("part-.*|\\d+_\\d+.*");
  private static final Pattern HEADER_FILE = Pattern.compile("(?i)[-_.]?headers?\\.\\w+$");

  /** The parts are judged by their first rows together, up to so many. */
  private static final int POOLED_ROWS = 200;

  private static final int MOST_POOLED_PARTS = 50;

  private final List<InputFile> files;
  private final List<InputFile> parts;
  private final Specimens specimens;
  private final Supplier<Heading.Hint> hint = Suppliers.memoize(this::compareFirstRows);
  private final Supplier<Optional<Evidence>> pool = Suppliers.memoize(this::poolParts);
  private final Supplier<List<InputFile>> headerFiles = Suppliers.memoize(this::findHeaderFiles);
  private final Map<InputFile.Role, List<Heading>> headings = new EnumMap<>(InputFile.Role.class);

  private Optional<Table> lastWithHeader = Optional.empty();

  Siblings(List<InputFile> files, Specimens specimens) {
    this.files = files;
    this.parts = files.stream().filter(Siblings::isPart).toList();
    this.specimens = specimens;
  }

  Heading.Hint hintFor(InputFile file) {
    if (headerFiles.get().contains(file)) {
      return Heading.Hint.ALL_START_ALIKE;
    }
    return isPart(file) && parts.size() > 1 ? hint.get() : Heading.Hint.UNKNOWN;
  }

  /** Gives a table the names that another file has for it, and the evidence of its fellow parts. */
  Table complete(Table own) {
    Table table = own;
    if (own.heading().isRow()) {
      lastWithHeader = Optional.of(own);
    } else if (!own.hasNames()
        && !own.isResult()
        && !Boolean.FALSE.equals(own.options().header())) {
      table =
          own.<Heading>guess("names")
              .rule("its one row is another file's header", () -> repeatedBy(own))
              .rule("another file has a header as wide", () -> lentTo(own))
              .verdict()
              .map(own::under)
              .orElse(own);
      if (table.heading().isRow()) {
        return table;
      }
    }
    Optional<Evidence> pooled =
        isPart(own.specimen().file()) && parts.size() > 1 ? pool.get() : Optional.empty();
    return pooled.isPresent() && table.hasShapeOf(pooled.get().first())
        ? table.judgedBy(pooled.get())
        : table;
  }

  private Optional<Heading> lentTo(Table own) {
    InputFile file = own.specimen().file();
    return headerFor(file)
        .or(() -> lastWithHeader)
        .filter(other -> other.specimen().file().role() == file.role())
        .filter(other -> other.names().size() == own.body().usualWidth())
        .map(other -> Heading.of(other.names(), own.heading().through()));
  }

  /** A part without rows has nothing below its header to show that it is one. */
  private Optional<Heading> repeatedBy(Table lone) {
    if (lone.allRows().size() != 1) {
      return Optional.empty();
    }
    SampleRow row = lone.allRows().get(0);
    return headings.computeIfAbsent(lone.specimen().file().role(), this::findHeadings).stream()
        .filter(heading -> row.repeats(heading.repeatable()))
        .findFirst()
        .map(
            other ->
                new Heading(
                    other.names(), other.repeatable(), row.line().through(), false, List.of()));
  }

  private List<Heading> findHeadings(InputFile.Role role) {
    List<Heading> found = new ArrayList<>();
    for (InputFile file :
        files.stream()
            .filter(file -> file.role() == role)
            .sorted(Comparator.comparingLong(InputFile::length).reversed())
            .limit(MOST_POOLED_PARTS)
            .toList()) {
      try {
        found.add(specimens.of(file).cutAlone(hintFor(file)).heading());
      } catch (InputException noTable) {
        // The file is refused, or known by its format, when its own turn comes.
      }
    }
    return found;
  }

  static boolean mayBeHeader(InputFile file) {
    return HEADER_FILE.matcher(file.name()).find();
  }

  static boolean isPart(InputFile file) {
    return file.role() == InputFile.Role.DATA
        && !file.isResult()
        && PART.matcher(file.baseName()).matches();
  }

  private List<InputFile> findHeaderFiles() {
    return files.size() == 1
        ? List.of()
        : files.stream()
            .filter(Siblings::mayBeHeader)
            .filter(
                file ->
                    !specimens.of(file).isTyped()
                        && specimens.of(file).sample().lines().size() <= 2)
            .toList();
  }

  /** Neo4j keeps the header of edges_0.csv in edges_header.csv. */
  private Optional<Table> headerFor(InputFile file) {
    return headerFiles.get().stream()
        .filter(
            header -> file.name().startsWith(HEADER_FILE.matcher(header.name()).replaceFirst("")))
        .reduce((shorter, longer) -> longer)
        .map(header -> specimens.of(header).cutAlone(Heading.Hint.ALL_START_ALIKE));
  }

  private Heading.Hint compareFirstRows() {
    Set<List<String>> firstRows = new HashSet<>();
    int withRows = 0;
    for (Specimen part : specimens.of(parts)) {
      List<SampleRow> rows = Cutting.of(part.sample(), part).grid().rows();
      if (!rows.isEmpty()) {
        firstRows.add(rows.get(0).cells());
        withRows++;
      }
      if (firstRows.size() > 1) {
        return Heading.Hint.STARTS_DIFFER;
      }
    }
    return withRows > 1 ? Heading.Hint.ALL_START_ALIKE : Heading.Hint.UNKNOWN;
  }

  private Optional<Evidence> poolParts() {
    List<Table> pooled = new ArrayList<>();
    int rows = 0;
    for (int i = 0; i < Math.min(parts.size(), MOST_POOLED_PARTS) && rows < POOLED_ROWS; i++) {
      Table part = specimens.of(parts.get(i)).cutAlone(hint.get());
      if (!part.body().rows().isEmpty() && (pooled.isEmpty() || part.hasShapeOf(pooled.get(0)))) {
        pooled.add(part);
        rows += part.body().rows().size();
      }
    }
    return pooled.isEmpty() ? Optional.empty() : Optional.of(new Evidence(pooled));
  }
}
