package io.roundwise.internal.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import com.google.common.hash.Hashing;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Hadoop paths for names as users type them, colons and all. */
final class Paths {
  private static final Pattern HAS_SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/.*");

  private static final ImmutableSet<String> WITH_ATOMIC_RENAME =
      ImmutableSet.of("file", "hdfs", "viewfs", "webhdfs", "swebhdfs");

  private Paths() {}

  /** An object store renames a directory by copying its files one by one. */
  static boolean renamesAtomically(Path path) {
    return WITH_ATOMIC_RENAME.contains(path.toUri().getScheme());
  }

  /** Returns 16 hexadecimal digits that stand for a text in a file's or a job's name. */
  static String digest(String text) {
    return Hashing.farmHashFingerprint64().hashString(text, UTF_8).toString();
  }

  static boolean hasScheme(String name) {
    return HAS_SCHEME.matcher(name).matches();
  }

  /** Returns the absolute path that a user means. */
  static Path qualify(String typed, Configuration conf) throws IOException {
    if (typed.isEmpty()) {
      throw new InputException("a path cannot be empty");
    }
    try {
      Path path = hasScheme(typed) ? new Path(typed) : new Path(null, null, typed);
      return fileSystem(path, conf).makeQualified(path);
    } catch (IllegalArgumentException e) {
      throw new IOException(Phrases.cause(e), e);
    }
  }

  static Path of(InputFile file) {
    return new Path(URI.create(file.uri()));
  }

  static Path child(Path directory, String name) {
    return new Path(directory, new Path(null, null, name));
  }

  /** Returns the path's file system. A local one neither writes nor checks {@code .crc} files. */
  static FileSystem fileSystem(Path path, Configuration conf) throws IOException {
    FileSystem fs = path.getFileSystem(conf);
    return fs instanceof LocalFileSystem local ? LocalFiles.inPlaceOf(local.getRaw()) : fs;
  }

  static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  static File file(Path local) {
    return new File(local.toUri().getPath());
  }

  static boolean isLink(Path path) {
    try {
      return isLocal(path) && Files.isSymbolicLink(file(path).toPath());
    } catch (InvalidPathException notInThisLocale) {
      return false;
    }
  }

  /** Tells whether a path is the directory or lies below it, once links are followed. */
  static boolean isWithin(Path path, Path directory) throws IOException {
    Path top = followLinks(directory);
    for (Path above = followLinks(path); above != null; above = above.getParent()) {
      if (above.equals(top)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the path for a message: a local one without its scheme. */
  static String show(Path path) {
    return Phrases.printable(isLocal(path) ? path.toUri().getPath() : path.toString());
  }

  static Path followLinks(Path path) throws IOException {
    return isLocal(path) ? new Path("file", null, file(path).getCanonicalPath()) : path;
  }
}
