package io.roundwise.internal.shared;

import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;

/**
 * Where the vertices live in one iteration of an {@link Elimination}. A link's last two words are
 * its child and its root.
 *
 * @param order ranks the vertices; the earliest of a tree is its root
 * @param reshapes whether Mappers must first see to it that no vertex is the child of many links
 */
public record Homes(long machines, Randomness order, boolean reshapes) implements Serializable {
  /** Replaces links with a forest of the same meaning, in the given trees. */
  @FunctionalInterface
  public interface Reshaping<L> {
    void run(Records<L> links, LocalTrees trees, Sink<L> forest);
  }

  public long of(Plan plan, long vertex) {
    return plan.random().below(machines, vertex);
  }

  /** The links of the current machine. */
  public final class Mail<L> {
    private final Plan plan;
    private final Inbox<L> links;
    private final Inbox<Vertex> notices;
    private final Counter staying;

    private Mail(Plan plan, RecordType<L> type) {
      this.plan = plan;
      links = plan.inbox(type);
      notices = plan.inbox(Vertex.TYPE);
      staying = plan.sum("vertices left");
    }

    /** Returns the count of the vertices that got a notice, and so stay. */
    public Counter staying() {
      return staying;
    }

    public Records<L> links() {
      return links.received();
    }

    /** Returns empty trees that know which vertices no other machine holds. */
    public LocalTrees trees(long machine, int moreVertices) {
      LongSet heldElsewhere = new LongOpenHashSet(notices.received().size());
      for (int i = 0; i < notices.received().size(); i++) {
        heldElsewhere.add(notices.received().word(i, 0));
      }
      staying.add(heldElsewhere.size());
      return new LocalTrees(
          links().size() + moreVertices,
          order,
          vertex -> of(plan, vertex) == machine && !heldElsewhere.contains(vertex));
    }
  }

  /** Declares the Mappers that send links and notices home. */
  public <L> Mail<L> send(Plan plan, Feed<L> links, Reshaping<L> reshaping) {
    Mail<L> mail = new Mail<>(plan, links.type());
    int child = links.type().width() - 2;
    RowBuilder<Vertex> root = Vertex.TYPE.newRow();
    Sink<Vertex> notices =
        plan.combine(new Notices(), notice -> mail.notices.send(of(plan, notice.word(0)), notice));
    Sink<L> home =
        link -> {
          long machine = of(plan, link.word(child));
          mail.links.send(machine, link);
          // The links of a star mostly come together, and one notice does for all.
          if ((root.words() == 0 || root.word(0) != link.word(child + 1))
              && of(plan, link.word(child + 1)) != machine) {
            notices.add(root.clear().putLong(link.word(child + 1)));
          }
        };
    Kernel<L, L> reshape =
        (held, forest) ->
            reshaping.run(held, LocalTrees.ofSharedVertices(held.size(), order), forest);
    Sink<L> first =
        reshapes && machines > 1 ? plan.combine(new Batched<>(links.type(), reshape), home) : home;
    links.into(plan, (link, position) -> first.add(link));
    return mail;
  }

  /** Drops repeated notices, more quickly than a general table. */
  private static final class Notices implements Combiner<Vertex> {
    private final LongSet roots =
        new LongOpenHashSet(Hash.DEFAULT_INITIAL_SIZE, Hash.FAST_LOAD_FACTOR);

    @Override
    public void add(Row<Vertex> root) {
      roots.add(root.word(0));
    }

    @Override
    public long words() {
      return roots.size();
    }

    @Override
    public void flush(Sink<Vertex> out) {
      RowBuilder<Vertex> notice = Vertex.TYPE.newRow();
      roots.forEach(root -> out.add(notice.clear().putLong(root)));
      roots.clear();
    }
  }
}
