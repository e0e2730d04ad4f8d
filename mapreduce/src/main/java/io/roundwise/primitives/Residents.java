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
  private static final int PARTIAL_HEAD = 3;

  private final Randomness random;
  private final long machines;
  private final VertexProgram<S, G> program;
  private final int senderAt;
  private final Inbox<Record> copies;
  private final Inbox<Record> arcs;
  private final Inbox<Record> partials;
  private final RowBuilder<S> state;
  private final RowBuilder<G> gathered;
  private final RowBuilder<Record> partial;

  /** A vertex, or one piece of a hub. */
  final class Resident {
    final long vertex;
    final long place;
    S state;
    long degree;
    @Nullable G gathered;

    /** Another piece of the same hub that fell to this machine. */
    @Nullable Resident twin;

    /** The new state's words and the bits that go with it, if the vertex goes on. */
    @Nullable Row<S> sends;

    int announced;

    Resident(long vertex, long place, S state) {
      this.vertex = vertex;
      this.place = place;
      this.state = state;
    }

    private void absorb(long edges, @Nullable G more) {
      degree += edges;
      if (more != null) {
        gathered = gathered == null ? more : program.combine(gathered, more);
      }
    }
  }

  Residents(Plan plan, NetworkRounds.Job<S, G> job, Traffic traffic, Feed<Record> pooled) {
    random = plan.random();
    machines = job.machines();
    program = job.program();
    senderAt = job.edgeType().width();
    state = job.stateType().newRow();
    gathered = program.gatheredType().newRow();
    partial = pooled.type().newRow();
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

  /**
   * A partial is a vertex, its place, twice its count of edges plus 1 if any gave, and the gift.
   */
  static RecordType<Record> partialType(VertexProgram<?, ?> program) {
    return program.gatheredType().between(PARTIAL_HEAD, 0);
  }

  /** The residents of the current machine, in the order in which they came. */
  final class Here {
    final List<Resident> all = new ArrayList<>();
    private final Long2ObjectMap<Resident> byVertex = new Long2ObjectOpenHashMap<>();

    private @Nullable Resident find(long vertex, long piece) {
      Resident found = byVertex.get(vertex);
      while (found != null && Pieces.piece(found.place) != piece) {
        found = found.twin;
      }
      return found;
    }

    /** Skips the arcs to vertices that have halted. */
    void forEachArc(BiConsumer<Resident, Row<Record>> action) {
      Records<Record> received = arcs.received();
      for (int i = 0; i < received.size(); i++) {
        Row<Record> arc = received.row(i);
        Resident receiver = find(arc.word(0), pieceOf(arc));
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
              S sender = state.clear().putWords(arc, senderAt, arc.words()).get();
              double weight = senderAt > 2 ? arc.real(2) : 1;
              self.absorb(1, program.gather(step, self.state, sender, weight));
            }
          });
    }
  }

  /** Loads the current machine's copies, with the partials that were pooled for them. */
  Here load() {
    Here here = new Here();
    for (int i = 0; i < copies.received().size(); i++) {
      Row<Record> copy = copies.received().row(i);
      int last = copy.words() - 1;
      Resident resident =
          new Resident(copy.word(0), copy.word(last), state.clear().putWords(copy, 0, last).get());
      resident.twin = here.byVertex.put(resident.vertex, resident);
      here.all.add(resident);
    }
    for (int i = 0; i < partials.received().size(); i++) {
      Row<Record> part = partials.received().row(i);
      gathered.clear().putWords(part, PARTIAL_HEAD, part.words());
      requireNonNull(here.find(part.word(0), Pieces.piece(part.word(1))))
          .absorb(part.word(2) / 2, part.word(2) % 2 == 1 ? gathered.get() : null);
    }
    return here;
  }

  Row<Record> partialOf(Resident piece) {
    partial.clear().putLong(piece.vertex).putLong(piece.place);
    partial.putLong(2 * piece.degree + (piece.gathered == null ? 0 : 1));
    if (piece.gathered != null) {
      partial.putAll(gathered.set(piece.gathered));
    }
    while (partial.words() < PARTIAL_HEAD + program.gatheredType().width()) {
      partial.putLong(0);
    }
    return partial;
  }

  private long pieceOf(Row<Record> arc) {
    int bits = Pieces.now(arc.word(1));
    return bits == 0 ? 0 : random.hash(arc.word(0), arc.word(senderAt)) >>> -bits;
  }

  private long home(long vertex, long piece) {
    return random.below(machines, piece == 0 ? vertex : random.hash(piece, vertex));
  }
}
