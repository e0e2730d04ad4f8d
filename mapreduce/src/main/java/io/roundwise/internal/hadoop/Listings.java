package io.roundwise.internal.hadoop;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** What directories hold. Each is listed once. */
final class Listings {
  private final FileSystem fs;
  private final boolean withDanglingLinks;
  private final PathMemo<SortedMap<String, FileStatus>> listed = new PathMemo<>(this::list);
  private final PathMemo<Path> realDirectories = new PathMemo<>(Paths::followLinks);

  /** Hadoop hides a link that leads nowhere. Here it may show as an empty file. */
  Listings(FileSystem fs, boolean withDanglingLinks) {
    this.fs = fs;
    this.withDanglingLinks = withDanglingLinks;
  }

  SortedMap<String, FileStatus> of(Path directory) throws IOException {
    return listed.of(directory);
  }

  private SortedMap<String, FileStatus> list(Path directory) throws IOException {
    SortedMap<String, FileStatus> entries = new TreeMap<>();
    for (FileStatus entry : fs.listStatus(directory)) {
      entries.put(entry.getPath().getName(), entry);
    }
    String[] names = Paths.isLocal(directory) ? Paths.file(directory).list() : null;
    for (String name : Objects.requireNonNullElse(names, new String[0])) {
      entries.computeIfAbsent(name, hidden -> asLink(Paths.child(directory, name)));
    }
    return entries;
  }

  /** Returns null if nothing is there. */
  @Nullable FileStatus status(Path path) throws IOException {
    SortedMap<String, FileStatus> siblings = listed.ifKnown(path.getParent());
    try {
      return siblings == null ? fs.getFileStatus(path) : siblings.get(path.getName());
    } catch (FileNotFoundException e) {
      return asLink(path);
    }
  }

  boolean has(Path directory, String name) throws IOException {
    return status(Paths.child(directory, name)) != null;
  }

  boolean isDirectory(Path path) throws IOException {
    FileStatus status = status(path);
    return status != null && status.isDirectory();
  }

  /** Returns a directory's path once links are followed. */
  Path real(Path directory) throws IOException {
    return realDirectories.of(directory);
  }

  /** A link to a file stays one, since equal parts may lead to the same stored copy. */
  Path inRealDirectory(Path file) throws IOException {
    Path real = real(file.getParent());
    return real.equals(file.getParent()) ? file : Paths.child(real, file.getName());
  }

  InputStream open(Path file) throws IOException {
    return fs.open(file);
  }

  private @Nullable FileStatus asLink(Path path) {
    return withDanglingLinks && Paths.isLink(path)
        ? new FileStatus(0, /* isdir= */ false, 0, 0, 0, path)
        : null;
  }
}
