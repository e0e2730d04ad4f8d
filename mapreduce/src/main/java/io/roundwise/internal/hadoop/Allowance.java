package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.task.BlockSender;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.ProxyOutputStream;

/** What the tasks of a job in the driver may send and write together. */
final class Allowance {
  /** The local runner's threads descend from the one that submits the job. */
  private static final InheritableThreadLocal<Allowance> OF_JOB = new InheritableThreadLocal<>();

  private final AtomicLong wordsToSend;
  private final AtomicLong bytesToWrite;

  Allowance(long words) {
    this.wordsToSend = new AtomicLong(words);
    this.bytesToWrite = new AtomicLong(words * Long.BYTES);
  }

  /** Returns the allowance of the task on this thread, if it has one. */
  static Optional<Allowance> current() {
    return Optional.ofNullable(OF_JOB.get());
  }

  /** Binds the jobs that this thread submits, until the result is closed. */
  Closeable impose() {
    OF_JOB.set(this);
    return OF_JOB::remove;
  }

  boolean isExceeded() {
    return wordsToSend.get() < 0 || bytesToWrite.get() < 0;
  }

  BlockSender limit(BlockSender shuffle) {
    return (machine, block, length) -> {
      spend(wordsToSend, BlockSender.wordsIn(block));
      shuffle.send(machine, block, length);
    };
  }

  OutputStream limit(OutputStream file) {
    return new ProxyOutputStream(file) {
      @Override
      protected void beforeWrite(int bytes) throws IOException {
        spend(bytesToWrite, bytes);
      }

      @Override
      protected void handleIOException(IOException fault) throws IOException {
        // Nobody else closes a failed task's files, and this JVM lives on.
        IOUtils.closeQuietly(file);
        throw fault;
      }
    };
  }

  private void spend(AtomicLong left, long amount) throws IOException {
    left.addAndGet(-amount);
    if (isExceeded()) {
      throw new IOException("the round is too large for the driver");
    }
  }
}
