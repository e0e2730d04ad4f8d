package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.names.Name;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each vertex a word while the input is read. An integer is itself. A name is its hash for
 * now, and is also written out, so that a {@link io.roundwise.internal.names.Dictionary} can check
 * the hashes and replace them.
 */
final class VertexIds implements Ids {
  static final int MAX_NAME_BYTES = 1 << 16;

  private static final Randomness FOR_COUNTING = new Randomness(0);

  private final Numbers numbers = new Numbers();
  private final RowBuilder<Name> name = Name.TYPE.newRow();
  private final LongConsumer vertices;
  private final @Nullable Sink<Name> names;
  private final Name.Hash hash;

  /** Without a sink for names, the first name stops the job. */
  VertexIds(LongConsumer vertices, @Nullable Sink<Name> names, Name.Hash hash) {
    this.vertices = vertices;
    this.names = names;
    this.hash = hash;
  }

  @Override
  public long of(long integer) {
    vertices.accept(integer);
    return names == null ? integer : written(name.clear().putText(Long.toString(integer)));
  }

  @Override
  public long ofSide(char side, long number) {
    name.clear().putText(side + Long.toString(number));
    vertices.accept(FOR_COUNTING.hash(name, 0, name.words()));
    return written(name);
  }

  @Override
  public long of(byte[] line, int from, int to, TextFile text) {
    boolean counts = !text.file().role().isAnswer();
    boolean integer = numbers.isPlainInteger(line, from, to);
    if (integer && counts) {
      vertices.accept(numbers.integer());
    }
    if (integer && names == null) {
      return numbers.integer();
    }
    encode(line, from, to, text.encoding(), name);
    if (!integer && counts) {
      vertices.accept(FOR_COUNTING.hash(name, 0, name.words()));
    }
    return written(name);
  }

  /** Starts a row with a name. */
  static void encode(byte[] line, int from, int to, Encoding encoding, RowBuilder<?> name) {
    if (to - from > MAX_NAME_BYTES) {
      throw new BadLineException(
          "a name is longer than the limit of " + grouped(MAX_NAME_BYTES) + " bytes");
    }
    int lowest = Byte.MAX_VALUE;
    for (int at = from; at < to; at++) {
      lowest = Math.min(lowest, line[at]);
    }
    if (lowest > '\r') {
      name.clear().putText(line, from, to);
      return;
    }
    if (IntStream.range(from, to).anyMatch(at -> line[at] == 0)) {
      throw new BadLineException("the line holds a zero byte, so the file is binary or damaged");
    } else if (IntStream.range(from, to).anyMatch(at -> line[at] == '\r')) {
      throw new BadLineException(
          "a name holds a carriage return, which would end a line of the result");
    } else if (lowest > 0) {
      name.clear().putText(line, from, to);
      return;
    }
    byte[] utf8 = encoding.toUtf8(line, from, to);
    name.clear().putText(utf8, 0, utf8.length);
  }

  private long written(Row<Name> row) {
    if (names == null) {
      throw new RereadException(RereadException.Reason.STRAY_NAME);
    }
    names.add(row);
    return hash.of(row, 0);
  }
}
