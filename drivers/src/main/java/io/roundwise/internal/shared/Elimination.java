package io.roundwise.internal.shared;

import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Shrinks a graph of any size by one job at a time. Each vertex has a home machine. A link goes to
 * the home of its child, and a notice to the home of its root. A vertex without a notice has all
 * its links at home, so that machine can take it out of the graph for good.
 *
 * <p>A machine makes each vertex the child of one link at most. So a home gets a few words from
 * each machine of the job before, whatever the vertex's degree.
 */
public final class Elimination {
  /** The order of the first roots. A reader knows it too, and the answer does not depend on it. */
  public static final Randomness FIRST_ORDER = new Randomness(0).fork("first roots");

  private static final int MAX_ATTEMPTS = 6;

  /**
   * Roots that stay draw the links to them. Where that leaves this share of a forest, new roots do
   * better.
   */
  private static final double SLOW = 0.68;

  private final Mpc mpc;
  private final int linkWords;
  private final int mostPerSender;
  private final double patience;
  private Randomness order = FIRST_ORDER;
  private boolean reshapes;
  private long senders;
  private long linksBefore;
  private int iterations;

  /**
   * Prepares for so many links.
   *
   * @param mostPerSender the words that one machine may address to one vertex
   * @param mayBeStars whether the reader has likely made stars of the links, so that Mappers need
   *     not
   */
  public Elimination(Mpc mpc, Feed<?> links, int mostPerSender, boolean mayBeStars) {
    this.mpc = mpc;
    this.linkWords = links.widest();
    this.mostPerSender = mostPerSender;
    this.reshapes = !mayBeStars;
    senders = 2 * Loads.machinesForDealing(links.words(), mpc.space());
    patience = 8 + 4 * Math.log((double) senders) / Math.log(2);
  }

  public static boolean goesFirst(long vertex, long other) {
    return FIRST_ORDER.hash(vertex) < FIRST_ORDER.hash(other);
  }

  /**
   * Runs one iteration, which is the last if the links fit one machine.
   *
   * @param otherWords what goes to the homes besides the links
   * @param vertices about how many are left
   * @return nothing if machines are too small for this method, or it has been too slow
   */
  public <L, R> Optional<R> iterate(
      Feed<L> left, long otherWords, long vertices, BiFunction<Feed<L>, Homes, Round<R>> job) {
    long links = left.count();
    if (iterations > 1 && (double) links > SLOW * (double) linksBefore && links < 2 * vertices) {
      order = mpc.random("root order");
    }
    long words = links * linkWords + otherWords;
    long machines = machines(words, links, vertices);
    double beyondHelp = 0;
    for (int attempt = 0;
        attempt < MAX_ATTEMPTS && beyondHelp < 2 && iterations < patience;
        attempt++) {
      Trial<R> trial = mpc.tryRun(job.apply(left, new Homes(machines, order, reshapes)));
      if (!trial.overflowed()) {
        iterations++;
        senders = Math.min(machines, vertices);
        // A hub may be a child on every sender, and two such hubs may share a home.
        reshapes = linkWords * senders > mpc.space() / 4;
        linksBefore = links;
        return Optional.of(trial.result());
      } else if (iterations == 0 && machines > 1 && !reshapes) {
        reshapes = true;
        continue;
      }
      // More machines lower only the mean load. A whole S above it is likely one vertex's.
      double aboveMean =
          trial.overload() - (double) words / (double) machines / (double) mpc.space();
      beyondHelp += aboveMean > 1 && mostPerSender * senders > mpc.space() ? aboveMean : 0;
      machines = (long) Math.ceil(trial.overload() * (double) machines);
    }
    mpc.explain(
        "Machines of this size could not eliminate all vertices, so contraction took over.");
    return Optional.empty();
  }

  private long machines(long words, long notices, long vertices) {
    if (words <= mpc.space()) {
      return 1;
    }
    // Half of the senders is seldom exceeded, and more machines now are more senders next time.
    long heaviest = Math.min(mostPerSender * senders / 2, mpc.space() / 5);
    // The denser a graph is, the further its larger degrees tend to lie above the mean.
    double mean = (double) words / (double) Math.max(1, vertices);
    long typical =
        Math.max(
            linkWords + 1,
            Math.min(2 * heaviest, (long) (mean * Math.max(1, Math.sqrt(mean / linkWords / 2)))));
    return Math.max(2, Loads.machinesForClumps(words + notices, mpc.space() - heaviest, typical));
  }
}
