package io.roundwise.internal.engine.task;

import com.google.common.collect.Lists;
import io.roundwise.internal.engine.storage.BlockFileReader;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.FileCompression;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.RowCursor;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Plan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** One map task: runs the round's Mappers over a split, and packs what they send. */
public final class MapSide extends Task {
  private final ShuffleBuffer shuffle;
  private final List<TaskReport.Read> read = new ArrayList<>();

  public MapSide(TaskAttempt attempt, int split, BlockSender sender) throws IOException {
    super(attempt, TaskReport.mapTask(split));
    start();
    shuffle = new ShuffleBuffer(plan.inboxes().size(), plan.machines(), spec.bufferWords(), sender);
    plan.inboxes().forEach(inbox -> inbox.connect(shuffle));
    long broadcastWords = spec.broadcastWords();
    plan.combiners().forEach(slot -> slot.connect(broadcastWords, plan.combiners().size()));
    plan.inputSize().ifPresent(size -> meter.growWith(() -> spaceSoFar(size)));
    meter.note(broadcastWords);
  }

  /** A record that outgrows this may still fit the final S, which the driver holds it to. */
  private long spaceSoFar(InputSize size) {
    long space =
        spec.space().dependsOnN()
            ? Math.min(spec.space().words(size.estimate()), spec.maxSpace())
            : spec.space().words(0);
    return Math.max(space, size.widest());
  }

  /** Now and then tells how much of the piece's length it has read. */
  public void map(Piece piece, LongConsumer progress) throws IOException {
    attempt(
        () -> {
          PlannedInput input = plan.inputs().get(piece.input());
          if (piece instanceof Piece.Text text) {
            mapLines((PlannedInput.OfText) input, text, progress);
          } else {
            mapRecords((PlannedInput.OfDataset<?>) input, (Piece.Packed) piece, progress);
            read.add(TaskReport.Read.NO_TEXT);
          }
        });
  }

  public void finish() throws IOException {
    attempt(
        () -> {
          // A combiner can only feed one that was declared before it.
          Lists.reverse(plan.combiners()).forEach(CombinerSlot::flush);
          shuffle.flush();
        });
    report(new LoadHistogram(), shuffle.wordsSent(), read);
  }

  private <T> void mapRecords(
      PlannedInput.OfDataset<T> input, Piece.Packed piece, LongConsumer progress)
      throws IOException {
    long[] words = {0};
    long[] nextPosition = {piece.position()};
    Plan.RowMapper<T> mapper = input.mapper();
    new BlockFileReader<>(storage, input.dataset().type())
        .read(
            piece.segment(),
            block -> {
              long first = nextPosition[0];
              mapper.preview(block, first);
              for (int i = 0; i < block.size(); i++) {
                mapper.map(block.row(i), first + i);
                meter.endRecord();
              }
              nextPosition[0] += block.size();
              words[0] += block.words();
              progress.accept(words[0] * Long.BYTES);
            });
  }

  private void mapLines(PlannedInput.OfText input, Piece.Text piece, LongConsumer progress)
      throws IOException {
    if (piece.offset() == 0) {
      piece.text().confirm(storage);
    }
    LineParser parser = input.parsers().apply(piece.text());
    long headerLines = piece.offset() == 0 ? piece.text().layout().header().lines() : 0;
    long faultyLine = 0;
    RowCursor lines = piece.text().rows(storage, piece.offset(), piece.length(), progress);
    try (lines) {
      while (lines.next()) {
        if (lines.number() > headerLines) {
          parser.parse(lines);
          meter.endRecord();
        }
      }
      parser.finish();
      if (piece.text().isSplittable()
          && piece.text().compression() == FileCompression.NONE
          && lines instanceof Lines text
          && text.endedEarly()) {
        throw new InputException(
            piece.text().file().name() + ": the file shrank while it was read");
      }
    } catch (BadLineException e) {
      faultyLine = e.line();
      if (piece.text().assumption() != null) {
        throw new RereadException(RereadException.Reason.UNLIKE_FILES);
      }
      throw e;
    } finally {
      Optional<BadLineException> doubt = parser.doubt();
      read.add(
          new TaskReport.Read(
              faultyLine > 0 ? faultyLine : lines.number(),
              parser.entries(),
              doubt.map(BadLineException::line).orElse(0L),
              doubt.map(BadLineException::getMessage).orElse("")));
    }
  }
}
