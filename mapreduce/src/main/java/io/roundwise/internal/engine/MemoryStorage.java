package io.roundwise.internal.engine;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A run's files in a map, in front of others that are only read. */
public final class MemoryStorage implements Storage {
  private final NavigableMap<String, byte[]> files = new TreeMap<>();
  private final Source behind;

  public MemoryStorage(Source behind) {
    this.behind = behind;
  }

  @Override
  public InputStream open(String file, long offset) throws IOException {
    byte[] bytes = files.get(file);
    if (bytes == null) {
      return behind.open(file, offset);
    }
    int start = (int) Math.min(offset, bytes.length);
    return new ByteArrayInputStream(bytes, start, bytes.length - start);
  }

  @Override
  public Optional<Decoder> codecFor(String name) throws IOException {
    return behind.codecFor(name);
  }

  @Override
  public OutputStream create(String file) {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        files.put(file, toByteArray());
      }
    };
  }

  @Override
  public List<String> list(String directory) {
    return below(directory).keySet().stream()
        .map(file -> file.substring(directory.length() + 1).split("/", 2)[0])
        .distinct()
        .toList();
  }

  @Override
  public long length(String file) throws IOException {
    return read(file).length;
  }

  @Override
  public void delete(String name) {
    files.remove(name);
    below(name).clear();
  }

  private Map<String, byte[]> below(String directory) {
    return files.subMap(directory + "/", directory + (char) ('/' + 1));
  }
}
