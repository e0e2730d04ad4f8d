package io.roundwise.primitives;

import io.roundwise.mpc.Mpc;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each job how many steps it takes, and how far the balls grow. It keeps an account:
 * each step earns its plain words times the allowed growth, and each job pays for what it moves.
 */
final class Pacer {
  /** So many steps are taken at once when every ball is a whole component. */
  private static final int STEPS_IN_WHOLE_COMPONENTS = 64;

  /** Where hubs may fall behind, so many times the mean degree makes one. */
  private static final int HUB_OVER_MEAN = 4;

  private enum Obstacle {
    HUBS,
    LARGE_BALLS,
    MANY_WORDS
  }

  private final Mpc mpc;
  private final RoundCompression compression;
  private final long largestDegree;
  private final Map<Obstacle, Integer> obstacles = new EnumMap<>(Obstacle.class);
  private @Nullable Outlook outlook;
  private double balance;
  private Load load = Load.NONE;

  /** The words of the balls that a job receives: in all, and for one vertex. */
  record Load(long total, long largest) {
    static final Load NONE = new Load(0, 0);
  }

  Pacer(Mpc mpc, RoundCompression compression, Pieces pieces) {
    this.mpc = mpc;
    this.compression = compression;
    this.largestDegree = Math.min(pieces.whole(), RoundCompression.largestDegree(mpc.space()));
  }

  /**
   * Returns the next job's stride.
   *
   * @param wanted the most steps that it may take
   * @param afterwards the most that a later job could take, given this one's steps
   */
  Stride plan(
      VertexProgram<?, ?> program,
      Traffic traffic,
      Census graph,
      long wanted,
      LongUnaryOperator afterwards) {
    load = Load.NONE;
    if (compression.mostSteps == 1) {
      return Stride.PLAIN;
    }
    long meanDegree = 2 * graph.density();
    boolean hubsMayLag = program.isMonotone();
    long hubDegree =
        hubsMayLag
            ? Math.min(largestDegree, HUB_OVER_MEAN * Math.max(2, meanDegree))
            : largestDegree;
    Stride marking = new Stride(1, Reach.NONE, null, Stride.Chore.MARK_HUBS, hubDegree);
    if (outlook == null
        ? traffic.largestDegree() > hubDegree
        : hubsMayLag
            ? 2 * outlook.held.value().longValue() > traffic.copies().count()
            : outlook.hubs.value().signum() > 0) {
      return stoppedBy(Obstacle.HUBS, marking);
    } else if (meanDegree > 2L * compression.growth) {
      return stoppedBy(Obstacle.MANY_WORDS, marking);
    }
    Stride first = new Stride(1, Reach.NONE, null, Stride.Chore.WRITE_BALLS, hubDegree);
    return outlook == null
        ? first
        : boldest(outlook, traffic, Math.min(wanted, compression.mostSteps), afterwards)
            .orElse(first);
  }

  private Optional<Stride> boldest(
      Outlook ahead, Traffic traffic, long wanted, LongUnaryOperator afterwards) {
    double allowance = balance + (compression.growth - 1.0) * (double) traffic.words();
    boolean areWhole = ahead.open.value().signum() == 0;
    Obstacle obstacle = null;
    for (Outlook.Option option : ahead.options) {
      Reach reach = option.reach();
      boolean seesAll = areWhole && reach.radius() == ahead.options.get(0).reach().radius();
      long steps =
          Math.min(
              wanted,
              seesAll ? Math.max(reach.radius(), STEPS_IN_WHOLE_COMPONENTS) : reach.radius());
      long useful = seesAll ? 0 : Math.min(compression.mostSteps, afterwards.applyAsLong(steps));
      if (reach.growth() > 0 && reach.radius() + reach.growth() / 2 >= useful) {
        continue;
      }
      Load needed =
          new Load(option.total().value().longValue(), option.largest().value().longValue());
      if (needed.largest() > mpc.space() / RoundCompression.BALLS_PER_MACHINE) {
        obstacle = Obstacle.LARGE_BALLS;
      } else if ((double) needed.total() > allowance) {
        obstacle = Obstacle.MANY_WORDS;
      } else {
        load = needed;
        Stride stride =
            new Stride(steps, reach, ahead.balls, Stride.Chore.WRITE_BALLS, largestDegree);
        return Optional.of(reach.growth() > 0 ? stride : stoppedBy(obstacle, stride));
      }
    }
    return stoppedBy(obstacle, Optional.empty());
  }

  private <T> T stoppedBy(@Nullable Obstacle obstacle, T choice) {
    if (obstacle != null) {
      obstacles.merge(obstacle, 1, Integer::sum);
    }
    return choice;
  }

  /** Returns what the planned job's balls add to its load. */
  Load load() {
    return load;
  }

  /** Takes what the job received besides the balls, and what it reported. */
  void settle(Traffic received, @Nullable Outlook reported) {
    outlook = reported;
    if (reported != null) {
      double plain = (double) received.words();
      balance +=
          compression.growth * (plain + reported.laterWords.value().doubleValue())
              - plain
              - (double) load.total();
    }
  }

  /** Says what held the most jobs back, if anything did. */
  void explain() {
    obstacles.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(
            most ->
                mpc.explain(
                    "Round compression was held back by "
                        + switch (most.getKey()) {
                          case HUBS -> "vertices of high degree, around which no ball can grow.";
                          case LARGE_BALLS ->
                              "S: a wider ball would fill over a quarter of a machine.";
                          case MANY_WORDS ->
                              "its budget: wider balls would move over %d times the words of plain steps."
                                  .formatted(compression.growth);
                        }));
    obstacles.clear();
  }
}
