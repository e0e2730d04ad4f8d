package io.roundwise.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.Executor;
import io.roundwise.internal.engine.InProcessRunner;
import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.Journal;
import io.roundwise.internal.engine.MemoryStorage;
import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.hadoop.HadoopJobRunner;
import io.roundwise.internal.hadoop.HadoopStorage;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;

/** An engine for a test, with unmetered ways to put data in and take it out. */
public final class TestCluster {
  private final Engine engine;
  private final Storage storage;

  public TestCluster(Storage storage, JobRunner runner, Setup setup) {
    this(storage, runner, setup, Journal.empty(storage), "");
  }

  private TestCluster(
      Storage storage, JobRunner runner, Setup setup, Journal journal, String runId) {
    this.storage = storage;
    Executor executor = new Executor(storage, runner, journal, RunListener.SILENT, runId);
    this.engine = new Engine(executor, setup.space(), setup.seed());
  }

  /** Routes and meters as a job would, in memory and in about a millisecond per round. */
  public static TestCluster inProcess(Setup setup) {
    Storage storage =
        new MemoryStorage(
            (file, offset) -> {
              throw new FileNotFoundException(file);
            });
    return new TestCluster(storage, new InProcessRunner(storage, setup.sizes()), setup);
  }

  /** Like {@link #inProcess}, but the job of this number fails. */
  public static TestCluster failingAt(int number, Setup setup) {
    Storage storage = inProcess(setup).storage;
    JobRunner runner = new InProcessRunner(storage, setup.sizes());
    return new TestCluster(
        storage,
        new JobRunner() {
          @Override
          public TaskSizes sizes() {
            return runner.sizes();
          }

          @Override
          public String run(RoundJob job) throws IOException {
            if (job.number() == number) {
              throw new IOException("a planted failure");
            }
            return runner.run(job);
          }
        },
        setup);
  }

  /** Returns an engine that goes on from this one's journal. */
  public TestCluster resumed(Setup setup) {
    return new TestCluster(
        storage,
        new InProcessRunner(storage, setup.sizes()),
        setup,
        Journal.resumed(storage),
        "-resumed");
  }

  /** Runs real jobs on Hadoop's local runner, with all files below the directory. */
  public static TestCluster onHadoop(Setup setup, Path directory) {
    Configuration user = new Configuration();
    user.set("hadoop.tmp.dir", directory.resolve("tmp").toString());
    user.setLong(FileInputFormat.SPLIT_MAXSIZE, setup.splitBytes());
    user.setInt(MRJobConfig.NUM_REDUCES, setup.reduceTasks());
    Configuration conf = HadoopJobRunner.configuration(user);
    var work = new org.apache.hadoop.fs.Path(directory.resolve("work").toUri());
    return new TestCluster(
        new HadoopStorage(work, conf),
        new HadoopJobRunner(conf, work, "test", RunListener.SILENT),
        setup);
  }

  public Engine mpc() {
    return engine;
  }

  public <T> Dataset<T> dataset(RecordType<T> type, Iterable<T> records) {
    return engine.store(Records.copyOf(type, records));
  }

  public <T> List<T> records(Dataset<T> dataset) {
    return Lists.newArrayList(engine.peek(dataset));
  }

  public InputFile file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public InputFile file(String name, byte[] bytes) {
    try {
      storage.write("input/" + name, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new InputFile(
        "input/" + name, name, bytes.length, 0, InputFile.Role.DATA, /* isResult= */ false);
  }

  /** Returns the lines of the files in one of the run's directories, by file name. */
  public List<String> lines(String directory) {
    return lines(directory, "");
  }

  /** Like {@link #lines(String)}, for the files whose names start with a prefix. */
  public List<String> lines(String directory, String prefix) {
    List<String> lines = new ArrayList<>();
    try {
      for (String part :
          Sets.filter(new TreeSet<>(storage.list(directory)), name -> name.startsWith(prefix))) {
        String text = new String(storage.read(directory + "/" + part), UTF_8);
        Splitter.on('\n').omitEmptyStrings().split(text).forEach(lines::add);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  /** Returns the ledger without job ids and times, which no two runs share. */
  public List<LedgerEntry> loads() {
    return engine.ledger().stream()
        .map(
            e ->
                new LedgerEntry(
                    e.name(),
                    "",
                    e.machines(),
                    e.maxWords(),
                    e.totalWords(),
                    e.received(),
                    0,
                    e.overflowed(),
                    e.counts()))
        .toList();
  }

  /** Returns the names of the jobs so far. */
  public List<String> rounds() {
    return engine.ledger().stream().map(LedgerEntry::name).toList();
  }
}
