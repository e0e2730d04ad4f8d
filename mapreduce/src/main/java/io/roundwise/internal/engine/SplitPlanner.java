package io.roundwise.internal.engine;

import com.google.common.math.LongMath;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.PlannedInput;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.mpc.Dataset;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Cuts a round's inputs into splits of about equal size, keeping their order. */
final class SplitPlanner {
  private final List<Split> splits = new ArrayList<>();
  private List<Piece> pieces = new ArrayList<>();
  private final long inputBytes;
  private final long share;
  private long filled;

  SplitPlanner(List<PlannedInput> inputs, TaskSizes sizes) {
    long words = 0;
    long textBytes = 0;
    for (PlannedInput input : inputs) {
      if (input instanceof PlannedInput.OfDataset<?> packed) {
        words += packed.dataset().words();
      } else if (input instanceof PlannedInput.OfText text) {
        textBytes += text.text().files().stream().mapToLong(TextFile::likelyBytes).sum();
      }
    }
    inputBytes = words * Long.BYTES + textBytes;
    long tasks = sizes.mapTasks(words, textBytes);
    share = Math.max(1, LongMath.divide(inputBytes, tasks, RoundingMode.CEILING));
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i) instanceof PlannedInput.OfDataset<?> packed) {
        addDataset(i, packed.dataset(), packed.isSplittable());
      } else if (inputs.get(i) instanceof PlannedInput.OfText text) {
        for (TextFile file : text.text().files()) {
          addText(i, file);
        }
      }
    }
    // Hadoop needs a map task even when there is nothing to read.
    if (!pieces.isEmpty() || splits.isEmpty()) {
      endSplit();
    }
  }

  List<Split> splits() {
    return splits;
  }

  long inputWords() {
    return inputBytes / Long.BYTES;
  }

  private void addDataset(int input, Dataset<?> dataset, boolean isSplittable) {
    long position = 0;
    for (Segment segment : StoredDataset.segments(dataset)) {
      Piece piece = new Piece.Packed(input, segment, position);
      position += segment.records();
      add(piece, piece.length(), isSplittable || position == dataset.count());
    }
  }

  private void addText(int input, TextFile text) {
    long offset = 0;
    do {
      long left = text.file().length() - offset;
      long room = (long) Math.ceil((double) (share - filled) / text.likelyGrowth());
      room =
          LongMath.divide(Math.min(room, left), text.grain(), RoundingMode.CEILING) * text.grain();
      // The first piece takes the whole header, which only it knows to skip.
      long wanted = Math.max(room, text.leastFirstPiece() - offset);
      long length = text.isSplittable() ? Math.min(left, wanted) : left;
      add(
          new Piece.Text(input, text, offset, length),
          (long) Math.ceil((double) length * text.likelyGrowth()),
          /* mayEndSplit= */ true);
      offset += length;
    } while (offset < text.file().length());
  }

  private void add(Piece piece, long bytes, boolean mayEndSplit) {
    pieces.add(piece);
    filled += bytes;
    if (mayEndSplit && filled >= share) {
      endSplit();
    }
  }

  private void endSplit() {
    splits.add(new Split(splits.size(), pieces));
    pieces = new ArrayList<>();
    filled = 0;
  }
}
