package io.roundwise.primitives;

import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;

/** The rounds of a {@link Network}. */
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

    Job<S, G> running(VertexProgram<S, G> next) {
      return new Job<>(next, stateType, edgeType, pieces, machines);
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
      plan.compute(
          job.machines(),
          machine -> {
            Residents<S, G>.Here here = residents.load();
            here.gather(step, /* atHubs= */ true);
            here.all.stream()
                .filter(piece -> piece.degree > 0)
                .forEach(piece -> partials.add(residents.partialOf(piece)));
          });
      return partials;
    }
  }

  /** What a {@link Step} wrote. */
  record Stepped<S>(
      Output<S> halted,
      Output<Record> copies,
      Output<Record> hubCopies,
      Output<Record> arcs,
      Output<Record> hubArcs,
      Counter hubBits,
      Counter largestDegree,
      Counter verticesSeen,
      Counter arcsSeen,
      Counter unsettled) {

    Traffic traffic() {
      return new Traffic(
          Feed.of(copies),
          Feed.of(hubCopies),
          Feed.of(arcs),
          Feed.of(hubArcs),
          hubBits.value(),
          largestDegree.value());
    }
  }

  /**
   * Each vertex updates its state, and sends it back along its arcs unless the step is the last.
   */
  record Step<S, G>(Job<S, G> job, Traffic traffic, Feed<Record> pooled, long step, boolean isLast)
      implements Round<Stepped<S>> {
    @Override
    public String name() {
      return step == BEFORE_FIRST_STEP ? "greet neighbours" : job.program().name(step);
    }

    @Override
    public Stepped<S> plan(Plan plan) {
      Residents<S, G> residents = new Residents<>(plan, job, traffic, pooled);
      int senderAt = job.edgeType().width();
      RecordType<Record> arcType = job.stateType().between(senderAt, 0);
      Stepped<S> out =
          new Stepped<>(
              plan.output("halted", job.stateType()),
              plan.output("vertices", traffic.copies().type()),
              plan.output("pieces", traffic.copies().type()),
              plan.output("arcs", arcType),
              plan.output("hub arcs", arcType),
              plan.max("log pieces"),
              plan.max("largest degree"),
              plan.sum("vertices seen"),
              plan.sum("arcs seen"),
              plan.sum("unsettled"));
      RowBuilder<Record> row = arcType.newRow();
      plan.compute(
          job.machines(),
          machine -> {
            Residents<S, G>.Here here = residents.load();
            if (step != BEFORE_FIRST_STEP) {
              here.gather(step, /* atHubs= */ false);
            }
            here.all.forEach(self -> update(self, out, row));
            here.forEachArc(
                (self, arc) -> {
                  if (self.sends != null) {
                    int receiverBits = Pieces.next(arc.word(1));
                    row.clear().putLong(arc.word(senderAt));
                    row.putLong(Pieces.ofArc(receiverBits, self.announced));
                    row.putWords(arc, 2, senderAt).putAll(self.sends);
                    (receiverBits > 0 ? out.hubArcs() : out.arcs()).add(row);
                  }
                });
          });
      return out;
    }

    private void update(Residents<S, G>.Resident self, Stepped<S> out, RowBuilder<Record> row) {
      long piece = Pieces.piece(self.place);
      // Neighbours learn of fewer pieces a step later, so the bits announced before count next.
      int bits = Pieces.next(self.place);
      if (step == BEFORE_FIRST_STEP) {
        self.announced = bits;
        out.largestDegree().add(traffic.largestDegree());
      } else {
        self.state = job.program().update(step, self.state, self.degree, self.gathered);
        self.announced = Math.min(bits, job.pieces().bits(self.degree));
        out.largestDegree().add(self.degree);
        if (piece == 0 && self.degree > 0) {
          out.verticesSeen().add(1);
          out.arcsSeen().add(self.degree);
        }
      }
      if (isLast || job.program().hasHalted(self.state)) {
        if (piece == 0) {
          out.halted().add(self.state);
        }
        return;
      }
      out.unsettled().add(piece == 0 && !job.program().isAtRest(self.state) ? 1 : 0);
      self.sends = job.stateType().newRow().set(self.state);
      if (piece < 1L << bits) {
        row.clear().putAll(self.sends).putLong(Pieces.pack(piece, bits, self.announced));
        (bits > 0 ? out.hubCopies() : out.copies()).add(row);
        out.hubBits().add(bits);
      }
    }
  }

  /** Turns the traffic back into a graph: the vertices that have not halted, and their edges. */
  record ListTheRest<S, G, E>(Job<S, G> job, Traffic traffic, RecordType<E> edgeType)
      implements Round<Network.Rest<S, E>> {
    @Override
    public Network.Rest<S, E> plan(Plan plan) {
      Residents<S, G> residents = new Residents<>(plan, job, traffic, job.noPartials());
      Output<S> states = plan.output("vertices", job.stateType());
      Output<E> edges = plan.output("edges left", edgeType);
      RowBuilder<E> edge = edgeType.newRow();
      int senderAt = edgeType.width();
      plan.compute(
          job.machines(),
          machine -> {
            Residents<S, G>.Here here = residents.load();
            here.all.stream()
                .filter(self -> Pieces.piece(self.place) == 0)
                .forEach(self -> states.add(self.state));
            here.forEachArc(
                (self, arc) -> {
                  if (self.vertex < arc.word(senderAt)) {
                    edge.clear().putWords(arc, 2, senderAt).putLong(self.vertex);
                    edges.add(edge.putLong(arc.word(senderAt)));
                  }
                });
          });
      return new Network.Rest<>(states, edges);
    }
  }
}
