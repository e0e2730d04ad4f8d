package io.roundwise.internal.hadoop;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.collect.Multimap;
import com.google.common.collect.TreeMultimap;
import io.roundwise.internal.input.text.FileCompression;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that INPUT names: one file, those below a directory, or those that a glob
 * matches.
 */
public final class InputFiles {
  static final String READ_ALL = "--files listed reads the files as they are listed";

  private static final Pattern EDGE_FILE =
      Pattern.compile("(.*)\\.e(" + FileCompression.SUFFIX + "?)");
  private static final Pattern WILDCARD = Pattern.compile("(?<!\\\\)[*?\\[]");

  private final String typed;
  private final Path path;
  private final boolean asListed;
  private final Listings listings;
  private final ManagedTables managed;
  private final CommitLogs logs;
  private final PathMemo<Boolean> isResult;
  private final List<InputFile> files = new ArrayList<>();
  private final Multimap<NotData, String> passedOver = TreeMultimap.create();
  private final Set<Path> matched = new HashSet<>();
  private boolean takesResults;
  private @Nullable Path success;

  private InputFiles(String typed, boolean asListed, Configuration conf) throws IOException {
    this.typed = typed;
    this.path = Paths.qualify(typed, conf);
    this.asListed = asListed;
    this.listings = new Listings(Paths.fileSystem(path, conf), /* withDanglingLinks= */ !asListed);
    this.managed = new ManagedTables(listings, asListed);
    this.logs = new CommitLogs(listings, path);
    this.isResult =
        new PathMemo<>(directory -> listings.has(directory, OutputDirectory.RUN_RECORD));
  }

  /**
   * Returns the files by name. The first has the notes on what was passed over.
   *
   * @param asListed whether to pass over only the names that start with _ or a dot
   * @param others the files that options name
   */
  public static List<InputFile> find(
      String typed, boolean asListed, List<InputFile> others, Configuration conf) {
    try {
      return new InputFiles(typed, asListed, conf).find(others);
    } catch (IOException e) {
      throw new InputException(
          "%s: cannot be read: %s".formatted(Phrases.printable(typed), Phrases.cause(e)));
    }
  }

  /** Returns the directory of a file, as a user would type it. */
  public static String directoryOf(InputFile file) {
    return String.valueOf(Paths.of(file).getParent());
  }

  private List<InputFile> find(List<InputFile> others) throws IOException {
    // A name such as data[1].txt is first taken as it stands.
    FileStatus named = listings.status(path);
    if (named != null) {
      add(named);
    } else if (typed.matches("(?s).*[*?\\[{].*")) {
      addMatches();
      if (files.isEmpty() && success == null && passedOver.containsKey(NotData.RESULT)) {
        takesResults = true;
        passedOver.clear();
        matched.clear();
        addMatches();
      }
    } else {
      throw new InputException(Phrases.printable(typed) + ": no such file or directory");
    }
    if (!asListed) {
      passOver(NotData.LINKED, Repeats.throughLinks(files, listings));
      passOver(NotData.OF_AN_OPTION, Repeats.alsoAmong(others, files));
    }
    passedOver.removeAll(NotData.MARKER);
    List<String> notes = new ArrayList<>();
    passedOver.asMap().forEach((reason, names) -> notes.add(reason.note(names)));
    if (files.isEmpty()
        && success != null
        && Set.of(NotData.NOT_COMMITTED, NotData.RESULT).containsAll(passedOver.keySet())) {
      // A job wrote no rows. Every reader knows an empty file, so the marker stands for one.
      files.add(describe(new FileStatus(0, /* isdir= */ false, 0, 0, 0, success)));
    } else if (files.isEmpty()) {
      String lack =
          named == null
              ? "no file matches"
              : named.isDirectory() ? "the directory has no input files" : "not part of its table";
      throw new InputException(
          Phrases.printable(typed)
              + ": "
              + lack
              + (notes.isEmpty() ? "" : ". ")
              + String.join(" ", notes));
    }
    addVertexFiles();
    files.sort(Comparator.comparing(InputFile::name));
    if (!notes.isEmpty()) {
      files.set(0, files.get(0).noting(notes));
    }
    return files;
  }

  private void passOver(NotData reason, Set<InputFile> repeats) {
    repeats.forEach(file -> passedOver.put(reason, file.name()));
    files.removeAll(repeats);
  }

  /** Graphalytics keeps a graph's edges in NAME.e, and its vertices beside them in NAME.v. */
  private void addVertexFiles() throws IOException {
    for (InputFile edges : List.copyOf(files)) {
      Matcher name = EDGE_FILE.matcher(edges.uri());
      FileStatus beside =
          name.matches()
              ? listings.status(new Path(URI.create(name.group(1) + ".v" + name.group(2))))
              : null;
      if (beside != null) {
        refuseIfDangling(beside.getPath());
        files.removeIf(file -> file.uri().equals(beside.getPath().toUri().toString()));
        files.add(describe(beside).as(InputFile.Role.VERTICES));
      }
    }
  }

  private void addMatches() throws IOException {
    Path root = new Path(path.toUri().getScheme(), path.toUri().getAuthority(), "/");
    for (String pattern : GlobExpander.expand(path.toUri().getPath())) {
      match(root, Splitter.on('/').omitEmptyStrings().splitToList(pattern));
    }
  }

  /** Hadoop's own matching would enter hidden directories, and hide dangling links. */
  private void match(Path directory, List<String> steps) throws IOException {
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    GlobFilter filter = new GlobFilter(step);
    Path literal = Paths.child(directory, step.replaceAll("\\\\(.)", "$1"));
    if (!filter.hasPattern() && !rest.isEmpty()) {
      refuseIfDangling(literal);
      match(literal, rest);
      return;
    }
    Stream<FileStatus> candidates = Stream.empty();
    if (!filter.hasPattern()) {
      candidates = Stream.ofNullable(listings.status(literal));
    } else if (directory.isRoot() || listings.isDirectory(directory)) {
      candidates = listings.of(directory).values().stream();
    }
    for (FileStatus entry : candidates.filter(each -> filter.accept(each.getPath())).toList()) {
      boolean canMatch = rest.isEmpty() || entry.isDirectory() || Paths.isLink(entry.getPath());
      if (!canMatch || !(isSpeltOut(entry, step, rest.isEmpty()) || isData(entry, takesResults))) {
        continue;
      }
      if (!rest.isEmpty()) {
        refuseIfDangling(entry.getPath());
        match(entry.getPath(), rest);
      } else if (matched.add(entry.getPath())) {
        add(entry);
      }
    }
  }

  /** What a step of a glob spells out is meant, even if a listing would pass over it. */
  private boolean isSpeltOut(FileStatus entry, String step, boolean isLast) throws IOException {
    if (asListed) {
      return !isLast;
    }
    return !WILDCARD.matcher(step).find()
        || (step.startsWith(".") && !isLast)
        || (step.startsWith("_")
            && NotData.of(entry, listings).equals(Optional.of(NotData.UNDERSCORE)));
  }

  private boolean isData(FileStatus entry, boolean mayBeResult) throws IOException {
    Path found = entry.getPath();
    if (found.getName().equals(OutputDirectory.SUCCESS)) {
      success = found;
    }
    if (asListed) {
      return !NotData.isHidden(found.getName());
    }
    Optional<NotData> reason = NotData.of(entry, listings);
    if (reason.isEmpty()
        && entry.isDirectory()
        && !mayBeResult
        && listings.of(found).containsKey(OutputDirectory.RUN_RECORD)) {
      reason = Optional.of(NotData.RESULT);
    }
    reason.ifPresent(why -> passedOver.put(why, name(found)));
    return reason.isEmpty();
  }

  private void add(FileStatus status) throws IOException {
    Path found = status.getPath();
    if (status.isDirectory()) {
      addDirectory(found);
      return;
    }
    refuseIfDangling(found);
    if (Paths.isLocal(found) && !Paths.file(found).isFile()) {
      // A pipe has length 0, and would read as an empty graph.
      throw new InputException(name(found) + ": not a regular file; save the data to one first");
    }
    if (!found.equals(path)) {
      managed.refuseIfWithinOne(found);
    }
    Optional<NotData> objection = asListed ? Optional.empty() : logs.objectionTo(found);
    if (objection.isPresent()) {
      passedOver.put(objection.get(), name(found));
    } else {
      files.add(describe(status));
    }
  }

  private void addDirectory(Path directory) throws IOException {
    if (!asListed && !directory.equals(path) && Paths.isLink(directory)) {
      for (Path above = directory.getParent(); above != null; above = above.getParent()) {
        if (Paths.isWithin(above, directory)) {
          throw new InputException(
              name(directory)
                  + ": the link leads to a directory above it; remove it, or give a glob");
        }
      }
    }
    managed.refuseIfOne(directory);
    int before = files.size();
    for (FileStatus entry : listings.of(directory).values()) {
      if (isData(entry, /* mayBeResult= */ false)) {
        add(entry);
      }
    }
    if (!asListed) {
      logs.requireWhole(
          directory, files.stream().skip(before).map(f -> Paths.of(f).getName()).collect(toSet()));
    }
  }

  private void refuseIfDangling(Path found) {
    if (!asListed && Paths.isLink(found) && !Paths.file(found).exists()) {
      throw new InputException(
          name(found) + ": the link leads to no file; mend or remove it, or give --files listed");
    }
  }

  private InputFile describe(FileStatus status) throws IOException {
    Path found = status.getPath();
    boolean written = isResult.of(found.getParent()) && found.getName().startsWith("part-");
    return new InputFile(
        found.toUri().toString(),
        name(found),
        status.getLen(),
        status.getModificationTime(),
        InputFile.Role.DATA,
        written);
  }

  /** Keeps the user's own spelling as far as it goes. */
  private String name(Path found) {
    String base = path.toUri().getPath();
    String whole = found.toUri().getPath();
    if (whole.equals(base)) {
      return Phrases.printable(typed);
    }
    return whole.startsWith(base + "/")
        ? Phrases.printable(typed.replaceAll("/+$", "") + whole.substring(base.length()))
        : Paths.show(found);
  }
}
