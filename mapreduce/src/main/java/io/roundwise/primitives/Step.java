package io.roundwise.primitives;

import io.roundwise.internal.model.Steps;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Total;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex updates its state, and sends it back along its arcs unless the job is the last. With
 * a ball it takes several steps at once.
 */
record Step<S, G>(
    NetworkRounds.Job<S, G> job,
    Traffic traffic,
    Feed<Record> pooled,
    long step,
    Stride stride,
    Execution.Kind kind)
    implements Round<Step.Written<S>> {

  /** What the job wrote and counted. */
  record Written<S>(
      Counter steps,
      Output<S> halted,
      Output<Record> copies,
      Output<Record> hubCopies,
      Output<Record> hubStates,
      Output<Record> arcs,
      Output<Record> hubArcs,
      Counter hubBits,
      Counter largestDegree,
      Counter verticesSeen,
      Counter arcsSeen,
      Counter unsettled,
      Total haltedScore,
      Total liveScore,
      Total changes,
      @Nullable Listed<S, ?> listed,
      @Nullable Outlook outlook) {

    Traffic traffic() {
      return new Traffic(
          Feed.of(copies),
          Feed.of(hubCopies),
          hubStates,
          Feed.of(arcs),
          Feed.of(hubArcs),
          hubBits.value(),
          largestDegree.value());
    }
  }

  @Override
  public String name() {
    return greets() ? "greet neighbours" : job.program().name(step);
  }

  @Override
  public Written<S> plan(Plan plan) {
    Residents<S, G> residents = new Residents<>(plan, job, traffic, pooled);
    BallMail mail =
        stride.balls() == null
            ? null
            : new BallMail(
                plan,
                job.stateType(),
                stride.balls(),
                stride.reach(),
                vertex -> residents.home(vertex, 0));
    int senderAt = job.edgeType().width();
    RecordType<Record> arcType = job.stateType().between(senderAt, 0);
    Written<S> out =
        new Written<>(
            plan.max(Steps.COUNTER),
            plan.output("halted", job.stateType()),
            plan.output("vertices", traffic.copies().type()),
            plan.output("pieces", traffic.copies().type()),
            plan.output("hubs", traffic.copies().type()),
            plan.output("arcs", arcType),
            plan.output("hub arcs", arcType),
            plan.max("log pieces"),
            plan.max("largest degree"),
            plan.sum("vertices seen"),
            plan.sum("arcs seen"),
            plan.sum("unsettled"),
            plan.total("score of the halted"),
            plan.total("score of the others"),
            plan.largest("changes"),
            kind == Execution.Kind.LISTING
                ? new Listed<>(plan, job.stateType(), job.edgeType())
                : null,
            stride.chore() == Stride.Chore.NONE || kind == Execution.Kind.LAST
                ? null
                : new Outlook(plan, stride, job.stateType(), senderAt));
    RowBuilder<Record> row = arcType.newRow();
    plan.compute(
        job.machines(),
        machine -> {
          Residents<S, G>.Here here = residents.load();
          Vicinity<S> vicinity = new Vicinity<>(senderAt - 1);
          if (mail != null) {
            vicinity.load(mail, job.stateType());
          }
          advance(here, vicinity);
          here.all.forEach(self -> write(self, out, row));
          LongPredicate isGone =
              vertex -> stride.steps() > 1 && vicinity.isSeenToHalt(vertex, 1, stride.steps());
          here.forEachArc(
              (self, arc) -> {
                if (self.sends != null && !isGone.test(arc.word(senderAt))) {
                  int receiverBits = Pieces.next(arc.word(1));
                  row.clear().putLong(arc.word(senderAt));
                  row.putLong(Pieces.ofArc(receiverBits, self.announced) | mark(self));
                  row.putWords(arc, 2, senderAt).putAll(self.sends);
                  (receiverBits > 0 ? out.hubArcs() : out.arcs()).add(row);
                }
              });
          if (out.listed() != null) {
            out.listed().add(here, self -> self.sends != null, isGone);
          }
          if (out.outlook() != null) {
            out.outlook().add(here, vicinity);
          }
        });
    return out;
  }

  private boolean greets() {
    return step == NetworkRounds.BEFORE_FIRST_STEP;
  }

  private void advance(Residents<S, G>.Here here, Vicinity<S> vicinity) {
    if (stride.chore() != Stride.Chore.NONE) {
      here.forEachArc(
          (self, arc) -> {
            self.bordersAHub |= (arc.word(1) & Pieces.OUTSIDE_BALLS) != 0;
            self.degree += greets() ? 1 : 0;
          });
    }
    if (greets()) {
      return;
    }
    here.gather(step, /* atHubs= */ false);
    if (stride.steps() > 1) {
      new Simulation<>(job.program(), vicinity).run(here.all, step, stride.steps());
    }
    for (Resident<S, G> self : here.all) {
      if (self.steps == 0) {
        self.moveTo(
            job.program().update(step, self.state, self.degree, self.gathered), 0, self.degree);
      }
    }
  }

  private void write(Resident<S, G> self, Written<S> out, RowBuilder<Record> row) {
    long piece = Pieces.piece(self.place);
    // Neighbours learn of fewer pieces a step later, so the bits announced before count next.
    int bits = Pieces.next(self.place);
    self.announced = greets() ? bits : Math.min(bits, job.pieces().bits(self.degree));
    if (stride.chore() == Stride.Chore.MARK_HUBS) {
      self.isHub = bits > 0 || self.degree > stride.hubDegree();
    }
    boolean halts = kind == Execution.Kind.LAST || job.program().hasHalted(self.state);
    out.largestDegree().add(greets() ? traffic.largestDegree() : self.degree);
    if (piece == 0) {
      count(self, halts, out);
    }
    if (halts) {
      if (piece == 0) {
        out.halted().add(self.state);
      }
      return;
    }
    self.sends = job.stateType().newRow().set(self.state);
    if (piece < 1L << bits) {
      row.clear().putAll(self.sends).putLong(Pieces.pack(piece, bits, self.announced) | mark(self));
      (bits > 0 ? out.hubCopies() : out.copies()).add(row);
      out.hubBits().add(bits);
      if (bits > 0 && piece == 0) {
        out.hubStates().add(row);
      }
    }
  }

  private void count(Resident<S, G> self, boolean halts, Written<S> out) {
    VertexProgram<S, G> program = job.program();
    out.steps().add(self.steps);
    if (!greets() && self.degree > 0) {
      out.verticesSeen().add(1);
      out.arcsSeen().add(self.degree);
    }
    // A vertex that lags may not have heard of a change, so a monotone program rests only without
    // any.
    boolean stirs = program.isMonotone() && (self.hasChanged || greets());
    out.unsettled().add(stirs || !(halts || program.isAtRest(self.state)) ? 1 : 0);
    if (stirs) {
      out.changes().add(1);
    }
    double score = program.score(self.state);
    if (score != 0) {
      (halts ? out.haltedScore() : out.liveScore()).add(score);
    }
  }

  private static long mark(Resident<?, ?> self) {
    return self.isHub ? Pieces.OUTSIDE_BALLS : 0;
  }
}
