package io.roundwise.internal.hadoop;

import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;

/**
 * The local file system without its two costs per file: a forked {@code chmod} where Hadoop's
 * native library is missing, and a checksum file beside data that carries its own checksums.
 */
public final class QuickLocalFileSystem extends LocalFileSystem {
  private static final String PROPERTY = "fs.file.impl";

  public QuickLocalFileSystem() {
    super(new LocalFiles());
    setWriteChecksum(false);
    setVerifyChecksum(false);
  }

  static void install(Configuration conf) {
    if (Tuning.isSet(conf, PROPERTY) || conf.getBoolean(PROPERTY + ".disable.cache", false)) {
      return;
    }
    Tuning.set(conf, PROPERTY, QuickLocalFileSystem.class.getName());
    // S3A asks for it with a class loader that lacks our jar, so it must be in Hadoop's cache by
    // then.
    Uncheck.accept(FileSystem::getLocal, conf);
  }

  /**
   * A cluster's daemons read a job's settings without its jar, and its shuffle should keep its
   * checksums.
   */
  static void withdraw(Configuration conf) {
    if (!Tuning.isSet(conf, PROPERTY)) {
      conf.unset(PROPERTY);
    }
  }
}
