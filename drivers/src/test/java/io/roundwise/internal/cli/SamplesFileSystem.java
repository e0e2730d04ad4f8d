package io.roundwise.internal.cli;

import java.io.File;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** testdata as {@code samples:/}, with the same addresses and times in every clone. */
public final class SamplesFileSystem extends RawLocalFileSystem {
  static final String OPTION = "-Dfs.samples.impl=" + SamplesFileSystem.class.getName();

  @Override
  public URI getUri() {
    return URI.create("samples:///");
  }

  @Override
  public File pathToFile(Path path) {
    return new File(Invocation.TESTDATA.toFile(), path.toUri().getPath());
  }

  @Override
  public boolean exists(Path path) {
    return pathToFile(path).exists();
  }

  @Override
  public FileStatus getFileStatus(Path path) {
    return new FileStatus(
        pathToFile(path).length(),
        pathToFile(path).isDirectory(),
        1,
        1 << 20,
        0,
        makeQualified(path));
  }
}
