package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.LongUnaryOperator;

/**
 * Sends each vertex to the machines of its ball's members. To be near is mutual, so every machine
 * then holds the balls of its own vertices.
 *
 * <p>A stored vertex is its state, its arcs and its {@link Ball}. An arc is a weight, if edges have
 * one, and a neighbour. A vertex beside a hub has an arc to itself in place of those to hubs.
 */
final class BallMail {
  private static final long[] NO_ARCS = {};

  /** A state and its arcs. */
  final Inbox<Record> members;

  /** A centre, its distance from the sender, and the sender's ball. */
  final Inbox<Record> farther;

  BallMail(
      Plan plan,
      RecordType<?> stateType,
      Dataset<Record> balls,
      Reach reach,
      LongUnaryOperator home) {
    int width = stateType.width();
    members = plan.inbox(balls.type().first(width + 1));
    farther = plan.inbox(Ball.TYPE.between(2, 0));
    RowBuilder<Record> row = balls.type().newRow();
    LongSet served = new LongOpenHashSet();
    plan.mapRows(
        balls,
        (stored, position) -> {
          int ballAt = stored.words(width + 1);
          Ball ball = Ball.at(stored, ballAt);
          served.clear();
          row.clear().putWords(stored, 0, ballAt);
          for (int i = -1; i < ball.within(reach.radius()); i++) {
            if (i == ball.within(reach.ofArcs())) {
              row.clear().putWords(stored, 0, width).putLongs(NO_ARCS);
            }
            long machine = home.applyAsLong(i < 0 ? stored.word(0) : ball.members()[i]);
            if (served.add(machine)) {
              members.send(machine, row);
            }
          }
          if (reach.growth() > 1) {
            sendBall(stored.word(0), ball, reach, home, row);
          }
        });
  }

  static RecordType<Record> storedType(RecordType<?> stateType) {
    return stateType.followedBy(Ball.TYPE.first(1)).followedBy(Ball.TYPE);
  }

  /** A centre keeps its own inner members too, since their short paths may have gone. */
  private void sendBall(
      long vertex, Ball ball, Reach reach, LongUnaryOperator home, RowBuilder<Record> row) {
    int cut = reach.growth();
    farther.send(
        home.applyAsLong(vertex),
        ball.upTo(cut - 1).appendTo(row.clear().putLong(vertex).putLong(0)));
    Ball sent = ball.upTo(reach.radius());
    for (int i = ball.within(cut - 1); i < ball.within(cut); i++) {
      long centre = ball.members()[i];
      farther.send(
          home.applyAsLong(centre), sent.appendTo(row.clear().putLong(centre).putLong(cut)));
    }
  }

  /** Returns the words that a vertex sends, which are about those that it receives. */
  static long words(Ball ball, Reach reach, int stateWords, long arcWords) {
    long words =
        (1L + ball.within(reach.radius())) * (stateWords + 1)
            + (1L + ball.within(reach.ofArcs())) * arcWords;
    int cut = reach.growth();
    return cut < 2
        ? words
        : words
            + 2
            + ball.wordsUpTo(cut - 1)
            + (ball.within(cut) - ball.within(cut - 1)) * (2L + ball.wordsUpTo(reach.radius()));
  }
}
