package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Routes a {@link Traffic} to machines, and shows each machine its vertices and their arcs. */
final class Residents<S, G> {

  private final Randomness random;
  private final long machines;
  private final VertexProgram<S, G> program;
  private final int senderAt;
  private final Inbox<Record> copies;
  private final Inbox<Record> arcs;
  private final Inbox<Record> partials;
  private final RowBuilder<S> state;
  private final RowBuilder<G> gathered;

  Residents(Plan plan, NetworkRounds.Job<S, G> job, Traffic traffic, Feed<Record> pooled) {
    random = plan.random();
    machines = job.machines();
    program = job.program();
    senderAt = job.edgeType().width();
    state = job.stateType().newRow();
    gathered = program.gatheredType().newRow();

    copies = plan.inbox(traffic.copies().type());
    arcs = plan.inbox(traffic.arcs().type());
    partials = plan.inbox(pooled.type());
    traffic
        .copies()
        .concat(traffic.hubCopies())
        .into(
            plan,
            (copy, at) ->
                copies.send(home(copy.word(0), Pieces.piece(copy.word(copy.words() - 1))), copy));
    traffic
        .arcs()
        .concat(traffic.hubArcs())
        .into(plan, (arc, at) -> arcs.send(home(arc.word(0), pieceOf(arc)), arc));
    pooled.into(
        plan, (part, at) -> partials.send(home(part.word(0), Pieces.piece(part.word(1))), part));
  }

  static RecordType<Record> partialType(VertexProgram<?, ?> program) {
    return program.gatheredType().between(Resident.PARTIAL_HEAD, 0);
  }

  /** The residents of the current machine, in the order in which they came. */
  final class Here {
    final List<Resident<S, G>> all = new ArrayList<>();
    private final Long2ObjectMap<Resident<S, G>> byVertex = new Long2ObjectOpenHashMap<>();

    private @Nullable Resident<S, G> find(long vertex, long piece) {
      Resident<S, G> found = byVertex.get(vertex);
      while (found != null && Pieces.piece(found.place) != piece) {
        found = found.twin;
      }
      return found;
    }

    /** Skips the arcs to vertices that have halted. */
    void forEachArc(BiConsumer<Resident<S, G>, Row<Record>> action) {
      Records<Record> received = arcs.received();
      for (int i = 0; i < received.size(); i++) {
        Row<Record> arc = received.row(i);
        Resident<S, G> receiver = find(arc.word(0), pieceOf(arc));
        if (receiver != null) {
          action.accept(receiver, arc);
        }
      }
    }

    /** Gathers over the arcs of hubs, or over those of the other vertices. */
    void gather(long step, boolean atHubs) {
      forEachArc(
          (self, arc) -> {
            if ((Pieces.now(self.place) > 0) == atHubs) {
              self.gather(step, arc, senderAt, state);
            }
          });
    }
  }

  /** Loads the current machine's copies, with the partials that were pooled for them. */
  Here load() {
    Here here = new Here();
    for (int i = 0; i < copies.received().size(); i++) {
      Resident<S, G> resident = new Resident<>(program, copies.received().row(i), state);
      resident.twin = here.byVertex.put(resident.vertex, resident);
      here.all.add(resident);
    }
    for (int i = 0; i < partials.received().size(); i++) {
      Row<Record> part = partials.received().row(i);

      requireNonNull(here.find(part.word(0), Pieces.piece(part.word(1)))).absorb(part, gathered);
    }
    return here;
  }

  private long pieceOf(Row<Record> arc) {
    int bits = Pieces.now(arc.word(1));
    return bits == 0 ? 0 : random.hash(arc.word(0), arc.word(senderAt)) >>> -bits;
  }

  long home(long vertex, long piece) {
    return random.below(machines, piece == 0 ? vertex : random.hash(piece, vertex));
  }
}
