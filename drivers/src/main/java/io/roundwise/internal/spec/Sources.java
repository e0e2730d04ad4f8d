package io.roundwise.internal.spec;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.InputKind;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;

/** The files of a run, what the user has said about them, and the engine that reads them. */
public record Sources(Engine engine, List<InputFile> files, ReadOptions options) {
  public Sources with(List<InputFile> others) {
    return new Sources(engine, others, options);
  }

  public Sources with(ReadOptions others) {
    return new Sources(engine, files, others);
  }

  public List<InputFile> only(InputFile.Role role) {
    return files.stream().filter(file -> file.role() == role).toList();
  }

  public <I> I read(InputKind<?, I> kind) {
    return kind.read(engine, files, options);
  }

  public <T, I> I read(InputKind<T, I> kind, OneJob<T, ?> first) {
    return kind.read(engine, files, options, first);
  }

  /** Reads the input without the answer that is to be checked. */
  public <I> I input(InputKind<?, I> kind) {
    return with(only(InputFile.Role.DATA)).read(kind);
  }

  public <I> I answer(InputKind<?, I> kind) {
    return answer(InputFile.Role.ANSWER, kind);
  }

  /** The options describe the input alone. */
  public <I> I answer(InputFile.Role role, InputKind<?, I> kind) {
    return kind.read(engine, only(role), ReadOptions.DETECT);
  }
}
