package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.input.files.TextFile;
import java.io.Serializable;

/** A stretch of one of a round's inputs. */
public sealed interface Piece extends Serializable {
  /** Returns which of the round's inputs this is, in the order they were declared. */
  int input();

  String file();

  long offset();

  /** Returns the size in bytes, taking 8 for each word of a dataset. */
  long length();

  /** Part of a dataset, whose first record has the given position. */
  record Packed(int input, Segment segment, long position) implements Piece {
    @Override
    public String file() {
      return segment.file();
    }

    @Override
    public long offset() {
      return segment.offset();
    }

    @Override
    public long length() {
      return segment.words() * Long.BYTES;
    }
  }

  /** The lines that start within a range of bytes. */
  record Text(int input, TextFile text, long offset, long length) implements Piece {
    @Override
    public String file() {
      return text.file().uri();
    }

    public boolean endsFile() {
      return offset + length == text.file().length();
    }
  }
}
