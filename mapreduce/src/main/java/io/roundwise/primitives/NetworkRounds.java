package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;

/** The rounds of a {@link Network} beside its {@link Step}. */
final class NetworkRounds {
  /** Stands for the step in the job that sends the first states along the edges. */
  static final long BEFORE_FIRST_STEP = -1;

  private NetworkRounds() {}

  /** What every round of one program knows. */
  record Job<S, G>(
      VertexProgram<S, G> program,
      RecordType<S> stateType,
      RecordType<?> edgeType,
      Pieces pieces,
      long machines)
      implements Serializable {

    Job<S, G> on(long count) {
      return new Job<>(program, stateType, edgeType, pieces, count);
    }

    Feed<Record> noPartials() {
      return Feed.empty(Residents.partialType(program));
    }

    /** Sends each partial to the pieces whose numbers differ from its own in one digit at most. */
    Feed<Record> mix(Dataset<Record> partials, long level, long hubBits) {
      long shift = level * pieces.digitBits();
      long widest = Math.min(pieces.digitBits(), hubBits - shift);
      return Feed.of(partials)
          .expand(
              partials.type(),
              1L << widest,
              0,
              (partial, to, next) -> {
                long place = partial.word(1);
                long bits = Math.max(0, Math.min(widest, Pieces.now(place) - shift));
                for (long flip = 0; flip < 1L << bits; flip++) {
                  to.clear()
                      .putLong(partial.word(0))
                      .putLong(place ^ Pieces.pack(flip << shift, 0, 0));
                  next.add(to.putWords(partial, 2, partial.words()));
                }
              });
    }
  }

  /** Each piece of a hub combines its own arcs, or what a level of the butterfly brought it. */
  record PoolAtHubs<S, G>(Job<S, G> job, Traffic traffic, Feed<Record> pooled, long step)
      implements Round<Dataset<Record>> {
    @Override
    public Dataset<Record> plan(Plan plan) {
      Residents<S, G> residents = new Residents<>(plan, job, traffic, pooled);
      Output<Record> partials = plan.output("pieces", pooled.type());
      RowBuilder<Record> partial = pooled.type().newRow();
      plan.compute(
          job.machines(),
          machine -> {
            Residents<S, G>.Here here = residents.load();
            here.gather(step, /* atHubs= */ true);
            here.all.stream()
                .filter(piece -> piece.degree > 0)
                .forEach(piece -> partials.add(piece.asPartial(partial)));
          });
      return partials;
    }
  }

  /** Turns the traffic back into a graph: the vertices that have not halted, and their edges. */
  record ListTheRest<S, G, E>(Job<S, G> job, Traffic traffic, RecordType<E> edgeType)
      implements Round<Network.Rest<S, E>> {
    @Override
    public Network.Rest<S, E> plan(Plan plan) {
      Residents<S, G> residents = new Residents<>(plan, job, traffic, job.noPartials());
      Listed<S, E> listed = new Listed<>(plan, job.stateType(), edgeType);
      plan.compute(
          job.machines(), machine -> listed.add(residents.load(), self -> true, vertex -> false));
      return listed.rest();
    }
  }
}
