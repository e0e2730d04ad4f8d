package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.input.text.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.net.NetUtils;

/**
 * A run's intermediate files. They lie in the hidden directory beside OUTPUT, so that one rename
 * publishes the result. Where tasks cannot safely work there, they lie in the user's home on the
 * default file system, and a pool of the driver's threads copies the result.
 */
final class Workspace {
  private final Configuration conf;
  private final Path hidden;
  private final Path work;
  private final boolean tasksSeeLocalFiles;

  private record Copy(Path from, long length, Path to) {}

  Workspace(Path hidden, Configuration conf) throws IOException {
    this.conf = conf;
    this.hidden = hidden;
    Path home = FileSystem.get(conf).getHomeDirectory();
    // A cluster whose default file system is file: has it mounted on every node.
    this.tasksSeeLocalFiles = !YarnPlatform.isChosen(conf) || Paths.isLocal(home);
    boolean unreachable = Paths.isLocal(hidden) && !tasksSeeLocalFiles;
    boolean unsafe = !Paths.renamesAtomically(hidden) && Paths.renamesAtomically(home);
    String identity = (Paths.isLocal(hidden) ? NetUtils.getLocalHostname() : "") + hidden;
    this.work =
        unreachable || unsafe ? new Path(home, ".roundwise-" + Paths.digest(identity)) : hidden;
  }

  Path work() {
    return work;
  }

  HadoopStorage storage() {
    return new HadoopStorage(work, conf);
  }

  /** Tells whether an earlier run left anything. */
  boolean hasLeftovers() throws IOException {
    return !contents(work).isEmpty();
  }

  /** Returns the files as tasks can read them, uploading those that are on this host alone. */
  List<InputFile> share(List<InputFile> files) throws IOException {
    List<InputFile> shared = new ArrayList<>();
    List<Copy> uploads = new ArrayList<>();
    for (InputFile file : files) {
      Path source = Paths.of(file);
      if (Paths.isLocal(source) && !tasksSeeLocalFiles) {
        String name = "input/" + shared.size();
        uploads.add(new Copy(source, file.length(), new Path(work, name)));
        shared.add(file.at(name));
      } else {
        shared.add(file);
      }
    }
    InOrder.mapSlow(uploads, this::copy);
    return shared;
  }

  /** Returns a directory of the work as one on OUTPUT's file system. */
  Path bringBesideOutput(String directory) throws IOException {
    Path result = new Path(work, directory);
    if (work.equals(hidden)) {
      return result;
    }
    Path copy = new Path(hidden, "result");
    Paths.fileSystem(copy, conf).delete(copy, /* recursive= */ true);
    List<Copy> files = new ArrayList<>();
    list(result, copy, files);
    InOrder.mapSlow(files, this::copy);
    return copy;
  }

  /** Deletes everything but the lock. */
  void clear() throws IOException {
    for (Path path : contents(hidden)) {
      Paths.fileSystem(path, conf).delete(path, /* recursive= */ true);
    }
    if (!work.equals(hidden)) {
      Paths.fileSystem(work, conf).delete(work, /* recursive= */ true);
    }
  }

  /** Deletes the hidden directory, unless something is kept there or another run has come. */
  void removeIfEmpty() {
    try {
      Paths.fileSystem(hidden, conf).delete(hidden, /* recursive= */ false);
    } catch (IOException e) {
      // It is not empty.
    }
  }

  private List<Path> contents(Path directory) throws IOException {
    return new HadoopStorage(directory, conf)
        .list(".").stream()
            .filter(name -> !name.startsWith(RunLock.PREFIX))
            .map(name -> Paths.child(directory, name))
            .toList();
  }

  private void list(Path directory, Path target, List<Copy> files) throws IOException {
    for (FileStatus file : Paths.fileSystem(directory, conf).listStatus(directory)) {
      Path copy = Paths.child(target, file.getPath().getName());
      if (file.isDirectory()) {
        list(file.getPath(), copy, files);
      } else {
        files.add(new Copy(file.getPath(), file.getLen(), copy));
      }
    }
  }

  /** Skips a file that the run which is being resumed has copied whole. */
  private boolean copy(Copy file) throws IOException {
    FileSystem target = Paths.fileSystem(file.to(), conf);
    if (target.exists(file.to()) && target.getFileStatus(file.to()).getLen() == file.length()) {
      return false;
    }
    if (!FileUtil.copy(
        Paths.fileSystem(file.from(), conf),
        file.from(),
        target,
        file.to(),
        /* deleteSource= */ false,
        conf)) {
      throw new IOException(
          "cannot copy %s to %s".formatted(Paths.show(file.from()), Paths.show(file.to())));
    }
    return true;
  }
}
