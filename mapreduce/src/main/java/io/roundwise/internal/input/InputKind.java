package io.roundwise.internal.input;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.names.Name;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * One kind of input, such as a graph or a table of points. A kind says how its files are surveyed,
 * and what becomes of their rows. Reading, reading again and a {@link Preview} are the same for
 * all.
 *
 * @param <T> a record of the input
 * @param <I> the input once it has been read
 */
public interface InputKind<T, I> {
  /**
   * Ten billion names would need more; two names of four billion share a hash one time in three.
   */
  int MAX_HASHES = 12;

  /** Finds the layout of each file from its first lines, and runs no job. */
  Surveyed survey(Survey files);

  /** Tells whether its rows have weights that a preview should show. */
  default boolean isWeighted() {
    return false;
  }

  /** Reads the files on the guesses of one attempt, and says what it has found. */
  I read(Attempt<T> attempt);

  default I read(Engine engine, List<InputFile> files, ReadOptions options) {
    return read(engine, files, options, OneJob.none());
  }

  default I read(Engine engine, List<InputFile> files, ReadOptions options, OneJob<T, ?> first) {
    return read(engine, files, options, first, Name.Hash::attempt);
  }

  /** Reads the files until their first lines' guesses hold, and no two names share a hash. */
  default I read(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      OneJob<T, ?> first,
      IntFunction<Name.Hash> hashes) {
    Set<RereadException.Reason> learnt = EnumSet.noneOf(RereadException.Reason.class);
    for (int clashes = 0; clashes < MAX_HASHES; ) {
      Survey survey = new Survey(engine.storage(), files, new Reading(options, learnt));
      try (Scope scope = engine.scope()) {
        return read(new Attempt<>(engine, survey, hashes.apply(clashes), scope, first));
      } catch (RereadException e) {
        e.addTo(learnt);
      } catch (Name.Clash e) {
        clashes++;
      }
    }
    throw new RunException("there are too many names to tell apart by 64 bits");
  }

  /**
   * One try at reading.
   *
   * @param hash for the names, if there are any
   * @param scope releases what the attempt does not keep
   */
  record Attempt<T>(Engine engine, Survey survey, Name.Hash hash, Scope scope, OneJob<T, ?> first) {
    /** Runs the job that parses every line into a sink of such records. */
    <S extends InputSink<T>> S run(
        Surveyed input, String name, RecordType<T> type, IoPlan.IoRound<S> sink) {
      return first.run(engine, input, input.round(name, sink), type);
    }
  }
}
