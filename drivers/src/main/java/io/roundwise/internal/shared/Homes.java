package io.roundwise.internal.shared;

import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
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

  /**
   * What the current machine has received.
   *
   * @param staying counts the vertices that got a notice, and so stay
   */
  public record Mail<L>(Inbox<L> links, Inbox<Vertex> notices, Counter staying) {}

  /** Returns empty trees that know which vertices no other machine holds. */
  public LocalTrees trees(Plan plan, Mail<?> mail, long machine, int moreVertices) {
    Records<Vertex> notices = mail.notices.received();
    LongSet heldElsewhere = new LongOpenHashSet(notices.size());
    for (int i = 0; i < notices.size(); i++) {
      heldElsewhere.add(notices.word(i, 0));
    }
    mail.staying.add(heldElsewhere.size());
    return new LocalTrees(
        mail.links.received().size() + moreVertices,
        order,
        vertex -> of(plan, vertex) == machine && !heldElsewhere.contains(vertex));
  }

  /** Declares the Mappers that send links and notices home. */
  public <L> Mail<L> send(Plan plan, Feed<L> links, Reshaping<L> reshaping) {
    Mail<L> mail =
        new Mail<>(plan.inbox(links.type()), plan.inbox(Vertex.class), plan.sum("vertices left"));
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
