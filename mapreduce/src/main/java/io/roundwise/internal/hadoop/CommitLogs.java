package io.roundwise.internal.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/**
 * The logs of Spark's streaming sink and of Databricks' commit protocol. Both write files in place,
 * so those of failed tasks stay beside the table's own.
 */
final class CommitLogs {
  private static final String SINK_LOG = "_spark_metadata";

  private static final Pattern BATCH = Pattern.compile("(\\d{1,18})(\\.compact)?");
  private static final Pattern TRANSACTION = Pattern.compile("-tid-(\\d+)-");
  private static final String COMMITTED = "_committed_";

  /** It is slow to load, and most inputs have no log. */
  private static final Supplier<ObjectMapper> JSON = Suppliers.memoize(ObjectMapper::new);

  private final Listings listings;
  private final Path named;
  private final PathMemo<Optional<Path>> sinkAbove = new PathMemo<>(this::findSinkAbove);

  /** For each sink, the paths in its log by their last names. */
  private final PathMemo<SetMultimap<String, String>> sinks = new PathMemo<>(this::readSink);

  private final PathMemo<Changes> changes = new PathMemo<>(this::readChanges);

  private record Changes(Set<String> added, Set<String> removed) {}

  /** The named path is what the user typed. */
  CommitLogs(Listings listings, Path named) {
    this.listings = listings;
    this.named = named;
  }

  /** Returns why a file is not part of its table, if a log says so. */
  Optional<NotData> objectionTo(Path file) throws IOException {
    for (Path name : ImmutableSet.of(file, listings.inRealDirectory(file))) {
      Optional<Path> root = sinkAbove.of(name.getParent());
      if (root.isPresent() && !isInSink(root.get(), name)) {
        return Optional.of(NotData.NOT_IN_SINK_LOG);
      }
    }
    boolean isJudged = !file.equals(named) || TRANSACTION.matcher(file.getName()).find();
    return isJudged && !isCommitted(file) ? Optional.of(NotData.NOT_COMMITTED) : Optional.empty();
  }

  /** Refuses a table, or a partition that is named, if it has lost a file of its log. */
  void requireWhole(Path directory, Set<String> namesRead) throws IOException {
    if (directory.equals(named) || isSink(directory)) {
      Set<String> logged = loggedBelow(listings.real(directory));
      requireNone(directory, Sets.difference(logged, namesRead), SINK_LOG);
    }
    Changes known = changes.of(directory);
    Set<String> lost =
        Sets.difference(
            Sets.difference(known.added(), known.removed()), listings.of(directory).keySet());
    // People often give a job's only part a better name.
    if (!lost.isEmpty() && lost.size() > Sets.difference(namesRead, known.added()).size()) {
      requireNone(directory, lost, COMMITTED + " file");
    }
  }

  /** Returns the names of the files that a sink's log puts below a directory. */
  private Set<String> loggedBelow(Path directory) throws IOException {
    Optional<Path> root = sinkAbove.of(directory);
    if (root.isEmpty()) {
      return Set.of();
    }
    String below = below(root.get(), directory) + "/";
    return Multimaps.filterValues(sinks.of(root.get()), file -> file.contains(below)).keySet();
  }

  private static void requireNone(Path directory, Set<String> lost, String log) {
    if (!lost.isEmpty()) {
      throw new InputException(
          "%s lacks %s, which its %s lists; the glob '%1$s/*' reads the files that are left"
              .formatted(Paths.show(directory), Phrases.printable(Collections.min(lost)), log));
    }
  }

  private boolean isSink(Path directory) throws IOException {
    return listings.isDirectory(new Path(directory, SINK_LOG));
  }

  /** Returns the root of the streaming sink that a directory is part of. */
  private Optional<Path> findSinkAbove(Path directory) {
    // A sink makes only partitions, so another directory that is named is a table of its own.
    boolean mayBePart =
        directory.getName().contains("=") || directory.toString().startsWith(named + "/");
    try {
      if (isSink(directory)) {
        return Optional.of(directory);
      }
      return mayBePart && !directory.isRoot()
          ? sinkAbove.of(directory.getParent())
          : Optional.empty();
    } catch (IOException closed) {
      return Optional.empty();
    }
  }

  /** Only the path below the root is compared, since the table may have been copied. */
  private boolean isInSink(Path root, Path file) throws IOException {
    String below = below(root, file);
    return sinks.of(root).get(file.getName()).stream().anyMatch(logged -> logged.endsWith(below));
  }

  private static String below(Path root, Path path) {
    return path.toUri().getPath().substring(root.toUri().getPath().length());
  }

  /** A file whose transaction has no marker counts, since old markers are cleaned away. */
  private boolean isCommitted(Path file) throws IOException {
    Path directory = file.getParent();
    Changes known = changes.of(directory);
    Matcher id = TRANSACTION.matcher(file.getName());
    boolean isMarked =
        id.find()
            && (listings.has(directory, "_started_" + id.group(1))
                || listings.has(directory, COMMITTED + id.group(1)));
    return !known.removed().contains(file.getName())
        && (!isMarked || known.added().contains(file.getName()));
  }

  private Changes readChanges(Path directory) throws IOException {
    Changes known = new Changes(new HashSet<>(), new HashSet<>());
    for (String name : listings.of(directory).keySet()) {
      if (name.matches(COMMITTED + "(vacuum)?\\d+")) {
        addChanges(Paths.child(directory, name), known);
      }
    }
    return known;
  }

  private void addChanges(Path marker, Changes known) throws IOException {
    try (InputStream in = listings.open(marker)) {
      JsonNode commit = JSON.get().readTree(in);
      if (!commit.path("added").isArray()) {
        throw unusable(marker, "lists no files");
      }
      commit.path("added").forEach(name -> known.added().add(name.asText()));
      commit.path("removed").forEach(name -> known.removed().add(name.asText()));
    } catch (JacksonException e) {
      throw unusable(marker, "is damaged");
    }
  }

  private SetMultimap<String, String> readSink(Path root) throws IOException {
    SetMultimap<String, String> logged = HashMultimap.create();
    Path log = new Path(root, SINK_LOG);
    TreeMap<Long, String> batches = new TreeMap<>();
    long first = 0;
    for (String name : listings.of(log).keySet()) {
      Matcher batch = BATCH.matcher(name);
      if (batch.matches()) {
        long number = Long.parseLong(batch.group(1));
        batches.put(number, name);
        // A compacted batch holds all before it.
        first = batch.group(2) == null ? first : Math.max(first, number);
      }
    }
    for (long number = first; batches.ceilingKey(number) != null; number++) {
      String name = batches.get(number);
      if (name == null) {
        throw unusable(log, "lacks batch " + number);
      }
      addBatch(new Path(log, name), logged);
    }
    return logged;
  }

  private void addBatch(Path batch, SetMultimap<String, String> logged) throws IOException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(listings.open(batch), UTF_8))) {
      if (!"v1".equals(in.readLine())) {
        throw unusable(batch, "is of an unknown version");
      }
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank()) {
          JsonNode entry = JSON.get().readTree(line);
          Path file = new Path(URI.create(entry.required("path").asText()));
          if (entry.path("action").asText().equals("delete")) {
            logged.remove(file.getName(), file.toUri().getPath());
          } else {
            logged.put(file.getName(), file.toUri().getPath());
          }
        }
      }
    } catch (JacksonException | IllegalArgumentException e) {
      throw unusable(batch, "is damaged");
    }
  }

  private static InputException unusable(Path log, String fault) {
    return new InputException(
        "%s %s, so the table's files are not known; %s"
            .formatted(Paths.show(log), fault, InputFiles.READ_ALL));
  }
}
