package io.roundwise.primitives;

import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rounds of {@link RoundCompression}. */
final class BallRounds {
  private BallRounds() {}

  /** The words of a job: of all vertices together, and of the busiest. */
  record Load(long total, long largest) {
    boolean isWithin(long budget, long most) {
      return total <= budget && largest <= most;
    }

    Load times(long factor, long most) {
      return new Load(total * factor, Math.min(most, largest * factor));
    }

    Load plus(long words) {
      return new Load(total + words, largest);
    }
  }

  /** The copies are states, each behind the centre of a ball that holds its vertex. */
  record Balls(
      long radius,
      Output<Ball> all,
      Output<Record> copies,
      Counter largestView,
      Counter wordsToDouble,
      Counter largestToDouble) {

    Load simulating() {
      return new Load(all.words() + copies.words(), largestView.value());
    }

    boolean areWholeComponents() {
      return wordsToDouble.value() == all.words();
    }

    Balls withRadius(long enough) {
      return new Balls(enough, all, copies, largestView, wordsToDouble, largestToDouble);
    }

    Load doubling() {
      return new Load(wordsToDouble.value(), largestToDouble.value());
    }

    /** Distances are mutual, so each ball goes to just those that need it to double their own. */
    Feed<Ball> sentToBoundaries() {
      long distance = radius;
      return Feed.of(all)
          .expand(
              Ball.TYPE,
              largestToDouble.value(),
              0,
              (ball, to, next) -> {
                next.add(ball);
                for (long member : new Ball.Members(ball.get()).atDistance(distance)) {
                  next.add(to.clear().putLong(member).putWords(ball, 1, ball.words()));
                }
              });
    }
  }

  /** Each vertex unites the parts of its ball, and sends its first state to the members. */
  record CollectBalls<S>(Feed<Ball> parts, Feed<S> start, long radius, long machines)
      implements Round<Balls> {
    @Override
    public Balls plan(Plan plan) {
      Inbox<Ball> received = byFirstWord(plan, parts, machines);
      Inbox<S> states = byFirstWord(plan, start, machines);
      Balls out =
          new Balls(
              radius,
              plan.output("balls", Ball.TYPE),
              plan.output("copies", start.type().between(1, 0)),
              plan.max("largest view"),
              plan.sum("words to double"),
              plan.max("most to double"));
      RowBuilder<Record> copy = out.copies().type().newRow();
      plan.compute(
          machines,
          machine -> {
            Map<Long, List<long[]>> byCenter = new TreeMap<>();
            for (Ball part : received.received()) {
              byCenter.computeIfAbsent(part.center(), center -> new ArrayList<>()).add(part.ends());
            }
            Long2IntOpenHashMap stateAt = new Long2IntOpenHashMap();
            for (int i = 0; i < states.received().size(); i++) {
              stateAt.put(states.received().word(i, 0), i);
              byCenter.putIfAbsent(states.received().word(i, 0), List.of());
            }
            byCenter.forEach(
                (center, around) -> {
                  Ball ball = Ball.unite(center, around);
                  Ball.Members members = new Ball.Members(ball);
                  long toDouble = (members.atDistance(radius).length + 1L) * ball.words();
                  out.all().add(ball);
                  out.largestView()
                      .add(ball.words() + members.all().length * (start.widest() + 1L));
                  out.wordsToDouble().add(toDouble);
                  out.largestToDouble().add(toDouble);
                  if (stateAt.containsKey((long) center)) {
                    share(
                        states.received().row(stateAt.get((long) center)),
                        members,
                        copy,
                        out.copies());
                  }
                });
          });
      return out;
    }
  }

  record Simulated<S>(Output<S> halted, Output<Record> copies) {}

  record SimulateSteps<S, G>(
      Dataset<Ball> balls,
      Dataset<Record> copies,
      VertexProgram<S, G> program,
      RecordType<S> type,
      long from,
      long to,
      boolean isLast,
      long machines)
      implements Round<Simulated<S>> {
    @Override
    public Simulated<S> plan(Plan plan) {
      Inbox<Ball> around = byFirstWord(plan, Feed.of(balls), machines);
      Inbox<Record> seen = byFirstWord(plan, Feed.of(copies), machines);
      Simulated<S> out =
          new Simulated<>(plan.output("halted", type), plan.output("copies", copies.type()));
      Counter steps = plan.max("steps");
      RowBuilder<S> state = type.newRow();
      RowBuilder<Record> copy = copies.type().newRow();
      plan.compute(
          machines,
          machine -> {
            steps.add(to - from);
            Long2ObjectMap<S> states = activeStates(seen.received(), state, out.halted());
            for (Ball ball : around.received()) {
              if (states.containsKey(ball.center())) {
                Ball.Members members = new Ball.Members(ball);
                S next = members.simulate(program, states, from, to);
                if (isLast || program.hasHalted(next)) {
                  out.halted().add(next);
                } else {
                  share(state.set(next), members, copy, out.copies());
                }
              }
            }
          });
      plan.retryOnOverflow();
      return out;
    }

    /** A vertex that has halted from the start is passed on by its own copy. */
    private Long2ObjectMap<S> activeStates(
        Records<Record> seen, RowBuilder<S> row, Sink<S> halted) {
      Long2ObjectMap<S> states = new Long2ObjectOpenHashMap<>();
      for (int i = 0; i < seen.size(); i++) {
        S state = row.clear().putWords(seen.row(i), 1, 1 + type.width()).get();
        if (!program.hasHalted(state)) {
          states.put(row.word(0), state);
        } else if (seen.word(i, 0) == row.word(0)) {
          halted.add(state);
        }
      }
      return states;
    }
  }

  private static <T> Inbox<T> byFirstWord(Plan plan, Feed<T> records, long machines) {
    Inbox<T> inbox = plan.inbox(records.type());
    records.into(plan, (row, at) -> inbox.send(plan.random().below(machines, row.word(0)), row));
    return inbox;
  }

  private static void share(
      Row<?> state, Ball.Members members, RowBuilder<Record> copy, Sink<Record> out) {
    for (long member : members.all()) {
      out.add(copy.clear().putLong(member).putAll(state));
    }
  }
}
