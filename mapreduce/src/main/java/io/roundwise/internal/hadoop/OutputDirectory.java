package io.roundwise.internal.hadoop;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.roundwise.internal.engine.Request;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/** OUTPUT, which appears whole or not at all, and the hidden directory beside it. */
final class OutputDirectory {
  static final String RUN_RECORD = "_run.json";

  static final String SUCCESS = "_SUCCESS";

  private final String typed;
  private final Path output;
  private final Path hidden;
  private final Path replaced;

  /** On an object store, this exists while OUTPUT may be partly there. */
  private final Path moving;

  private final FileSystem fs;
  private final boolean overwrite;
  private final RunListener listener;

  /** Where the summary has promised to keep the old OUTPUT. */
  private @Nullable Path promised;

  OutputDirectory(String typed, boolean overwrite, RunListener listener, Configuration conf)
      throws IOException {
    this.typed = Phrases.printable(typed);
    this.output = Paths.qualify(typed, conf);
    if (output.isRoot()) {
      throw new InputException("OUTPUT cannot be the root directory");
    }
    this.hidden = Paths.child(output.getParent(), "." + output.getName() + ".roundwise");
    this.replaced = new Path(hidden, "replaced");
    this.moving = new Path(hidden, "moving");
    this.fs = Paths.fileSystem(output, conf);
    this.overwrite = overwrite;
    this.listener = listener;
  }

  /** Names an OUTPUT that is never written, for the sake of the hidden directory beside it. */
  static OutputDirectory unused(String runId, RunListener listener, Configuration conf)
      throws IOException {
    String parent =
        YarnPlatform.isChosen(conf)
            ? FileSystem.get(conf).getHomeDirectory().toString()
            : "file:" + new File(conf.get("hadoop.tmp.dir")).getAbsolutePath();
    return new OutputDirectory(parent + "/" + runId, /* overwrite= */ false, listener, conf);
  }

  Path hidden() {
    return hidden;
  }

  String name() {
    return output.getName();
  }

  void refuseIfHolding(List<InputFile> inputs) throws IOException {
    for (InputFile input : inputs) {
      Path file = Paths.of(input);
      if (Paths.isWithin(file, output) || Paths.isWithin(file, hidden)) {
        throw new InputException(
            "OUTPUT %s is or holds the input %s; choose another".formatted(typed, input.name()));
      }
    }
    if (Paths.isWithin(fs.getWorkingDirectory(), output)) {
      throw new InputException(
          "OUTPUT %s is or holds the current directory; choose another".formatted(typed));
    }
  }

  void refuseIfPresent() throws IOException {
    if (!overwrite && fs.exists(output)) {
      throw new InputException(
          "OUTPUT %s exists; add --overwrite to replace it%s"
              .formatted(
                  typed,
                  isOwn(output)
                      ? ""
                      : ". It holds what Roundwise did not write, which would be moved aside"));
    }
  }

  /** Makes the hidden directory, which proves that OUTPUT can be written, and locks it. */
  RunLock lock(String runId) throws IOException {
    if (!fs.mkdirs(hidden)) {
      throw new IOException("no directory can be made in " + Paths.show(hidden.getParent()));
    }
    return RunLock.acquire(fs, hidden, runId, typed);
  }

  /** Returns the summary's sentence, if what will be replaced is not Roundwise's to delete. */
  Optional<String> promiseToKeep() throws IOException {
    promised = fs.exists(output) && !isOwn(output) ? freePlaceAside() : null;
    return Optional.ofNullable(promised).map(this::keptIn);
  }

  /** Puts back an old OUTPUT whose replacement was cut short, and removes a part of a new one. */
  void recover() throws IOException {
    if (fs.exists(moving)) {
      // Somebody else may have written there since.
      if (fs.exists(output)
          && !fs.exists(new Path(output, SUCCESS))
          && OwnFiles.holdsNothingElse(fs, output)) {
        fs.delete(output, /* recursive= */ true);
      }
      fs.delete(moving, /* recursive= */ false);
    }
    if (!fs.exists(replaced)) {
      return;
    } else if (!fs.exists(output)) {
      rename(replaced, output);
    } else if (mustKeep(replaced)) {
      moveAside(replaced);
    } else {
      rename(replaced, discarded());
    }
  }

  /** Tells whether OUTPUT is the finished result of this very request. */
  boolean isResultOf(Request request) throws IOException {
    Path record = new Path(output, RUN_RECORD);
    if (!fs.exists(new Path(output, SUCCESS)) || !fs.exists(record)) {
      return false;
    }
    try (InputStream in = fs.open(record)) {
      return new ObjectMapper().readTree(in).path("request").asText().equals(request.fingerprint());
    } catch (JacksonException e) {
      return false;
    }
  }

  /** Makes a directory on OUTPUT's file system the new OUTPUT. An old one stays until now. */
  void publish(Path result) throws IOException {
    refuseIfPresent();
    try {
      if (Paths.renamesAtomically(output)) {
        fs.create(new Path(result, SUCCESS)).close();
        if (Paths.isLink(output)) {
          moveAside(output); // In another directory, it might lead nowhere.
        } else if (fs.exists(output)) {
          closeLikeTheOld(result);
          rename(output, replaced);
        }
        rename(result, output);
      } else {
        moveFileByFile(result);
      }
    } finally {
      recover();
    }
  }

  /** Somebody may have closed the old OUTPUT to others, or to all but its group. */
  private void closeLikeTheOld(Path result) throws IOException {
    FileStatus old = fs.getFileStatus(output);
    if (!old.isDirectory()) {
      return;
    }
    FileStatus fresh = fs.getFileStatus(result);
    FsAction ofGroup = old.getPermission().getGroupAction();
    FsAction ofOthers = old.getPermission().getOtherAction();
    try {
      if (!ofOthers.implies(ofGroup) && !old.getGroup().equals(fresh.getGroup())) {
        fs.setOwner(result, /* username= */ null, old.getGroup());
      }
    } catch (IOException notAMember) {
      ofGroup = ofOthers;
    }
    FsPermission usual = fresh.getPermission();
    if (!ofGroup.implies(usual.getGroupAction()) || !ofOthers.implies(usual.getOtherAction())) {
      fs.setPermission(
          result,
          new FsPermission(
              usual.getUserAction(),
              usual.getGroupAction().and(ofGroup),
              usual.getOtherAction().and(ofOthers)));
    }
  }

  /** Readers go by {@code _SUCCESS}, so the old one goes first and the new one comes last. */
  private void moveFileByFile(Path result) throws IOException {
    if (fs.exists(output) && mustKeep(output)) {
      moveAside(output);
    }
    fs.create(moving).close();
    fs.delete(new Path(output, SUCCESS), /* recursive= */ false);
    fs.delete(output, /* recursive= */ true);
    moveContents(result, output);
    fs.create(new Path(output, SUCCESS)).close();
  }

  private void moveContents(Path from, Path to) throws IOException {
    // Some stores list a deleted directory for a while, and a rename would move the files into it.
    fs.mkdirs(to);
    if (fs.exists(new Path(from, SUCCESS))) {
      rename(new Path(from, SUCCESS), new Path(to, SUCCESS));
    }
    InOrder.mapSlow(
        List.of(fs.listStatus(from)),
        file -> rename(file.getPath(), Paths.child(to, file.getPath().getName())));
  }

  private boolean mustKeep(Path old) {
    return promised != null || !isOwn(old);
  }

  private boolean isOwn(Path old) {
    try {
      return OwnFiles.isPlainResult(fs, old);
    } catch (IOException closed) {
      return false;
    }
  }

  private void moveAside(Path old) throws IOException {
    Path aside = freePlaceAside();
    if (Paths.renamesAtomically(old) || fs.getFileStatus(old).isFile()) {
      rename(old, aside);
    } else {
      moveContents(old, aside);
    }
    if (!aside.equals(promised)) {
      listener.notice(keptIn(aside));
    }
  }

  /** Spark, Hive and Roundwise all pass over a name that starts with a dot. */
  private Path freePlaceAside() throws IOException {
    for (int number = 1; ; number++) {
      Path aside = Paths.child(output.getParent(), "." + name() + ".replaced-" + number);
      if (!fs.exists(aside) && !Paths.isLink(aside)) {
        return aside;
      }
    }
  }

  private String keptIn(Path aside) {
    return "Moved the old %s aside to %s, since it held what Roundwise did not write."
        .formatted(typed, Paths.show(aside));
  }

  /** A half-deleted directory must never be taken for one to put back. */
  private Path discarded() throws IOException {
    Path discarded = new Path(hidden, "discarded");
    fs.delete(discarded, /* recursive= */ true);
    return discarded;
  }

  private Path rename(Path from, Path to) throws IOException {
    if (!fs.rename(from, to)) {
      throw new IOException("cannot rename %s to %s".formatted(Paths.show(from), Paths.show(to)));
    }
    return to;
  }
}
