package io.roundwise.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapred.JobConf;

/** Lets a second core start Hadoop's slow parts while the first parses the command line. */
final class Preloader {
  private Preloader() {}

  static void start() {
    Thread thread = new Thread(Preloader::load, "roundwise preloader");
    thread.setDaemon(true);
    thread.start();
  }

  /** Only what no setting can change, so the user's -D options still come first. */
  private static void load() {
    try {
      new JobConf().writeXml(OutputStream.nullOutputStream());
      FileSystem.getFileSystemClass("file", null);
      ManagementFactory.getPlatformMBeanServer();
    } catch (IOException | RuntimeException e) {
      // The run meets the same fault, and reports it.
    }
  }
}
