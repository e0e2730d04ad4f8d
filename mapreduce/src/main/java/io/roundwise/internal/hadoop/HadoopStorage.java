package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.phrases.Phrases;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;

/** A run's files on Hadoop file systems. */
public final class HadoopStorage implements Storage {
  private final Path root;
  private final Configuration conf;

  public HadoopStorage(Path root, Configuration conf) {
    this.root = root;
    this.conf = conf;
  }

  Path path(String name) {
    return Paths.hasScheme(name) ? new Path(URI.create(name)) : new Path(root, name);
  }

  @Override
  public InputStream open(String file, long offset) throws IOException {
    Path path = path(file);
    FSDataInputStream in = Paths.fileSystem(path, conf).open(path);
    try {
      in.seek(offset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return in;
  }

  @Override
  public OutputStream create(String file) throws IOException {
    Path path = path(file);
    OutputStream out = Paths.fileSystem(path, conf).create(path, /* overwrite= */ true);
    return Allowance.current().map(allowance -> allowance.limit(out)).orElse(out);
  }

  @Override
  public Optional<Decoder> codecFor(String name) throws IOException {
    String suffix = name.substring(Math.max(0, name.lastIndexOf('.')));
    try {
      return Optional.ofNullable(
              new CompressionCodecFactory(conf).getCodec(new Path(null, null, "file" + suffix)))
          .map(codec -> codec::createInputStream);
    } catch (IllegalArgumentException | ServiceConfigurationError e) {
      throw new IOException("Hadoop cannot load its codecs: " + Phrases.cause(e));
    }
  }

  @Override
  public List<String> list(String directory) throws IOException {
    Path path = path(directory);
    try {
      return Arrays.stream(Paths.fileSystem(path, conf).listStatus(path))
          .map(status -> status.getPath().getName())
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  @Override
  public long length(String file) throws IOException {
    Path path = path(file);
    return Paths.fileSystem(path, conf).getFileStatus(path).getLen();
  }

  @Override
  public void delete(String name) throws IOException {
    Path path = path(name);
    Paths.fileSystem(path, conf).delete(path, /* recursive= */ true);
  }
}
