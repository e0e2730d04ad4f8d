package io.roundwise.internal.problems.kmeans;

import io.roundwise.data.Point;
import io.roundwise.internal.shared.MapperFeed;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.KeyTable;
import io.roundwise.primitives.Trees;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Draws distinct points, each with a chance in proportion to its squared distance from the known
 * centres.
 *
 * <p>A point's ticket is an exponential variable over that distance, and the lowest tickets win. So
 * the total cost need not be known, and most points lose after being compared with one centre.
 */
record Oversample(Dataset<Point> points, Dataset<?> known, long size, Randomness random)
    implements MapperFeed.Mappers<Oversample.Ticket> {
  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  record Ticket(double number, double[] coordinates) {
    static final RecordType<Ticket> TYPE = RecordType.of(Ticket.class);
  }

  /** Takes one round. It returns fewer than {@code size} only if no other points are left. */
  static Dataset<Ticket> draw(Mpc mpc, Dataset<Point> points, Dataset<?> known, long size) {
    Oversample race = new Oversample(points, known, size, mpc.random("tickets"));
    long n = points.count();
    Feed<Ticket> leading =
        new MapperFeed<>(Ticket.TYPE, n, points.widest() + 1, points.words() + n, race);
    return Trees.gather(
        mpc, "oversample", leading, (tickets, out) -> out.addAll(lowest(tickets, size)));
  }

  @Override
  public void declare(Plan plan, Plan.RowMapper<Ticket> next) {
    int dimensions = Point.dimensions(points);
    Supplier<double[][]> centres =
        plan.broadcast(known, all -> PointArray.of(all, dimensions).rows());
    Leaders leaders = new Leaders(size);
    Sink<Ticket> race = plan.combine(leaders, ticket -> next.map(ticket, 0));
    RowBuilder<Ticket> ticket = Ticket.TYPE.newRow();
    double[] point = new double[dimensions];
    plan.mapRows(
        points,
        (row, position) -> {
          Arrays.setAll(point, d -> row.real(Point.FIRST + d));
          double uniform = random.uniform(position);
          // The exponential variable is at least the uniform one.
          double squared = distanceUnlessWithin(point, centres.get(), uniform / leaders.bar / 2);
          double number = squared > 0 ? -StrictMath.log1p(-uniform) / squared : Double.NaN;
          if (number <= leaders.bar) {
            race.add(ticket.clear().putDouble(number).putAll(row));
          }
        });
  }

  /**
   * Returns the squared distance to the nearest centre, or 0 once one is found within the bound.
   */
  private static double distanceUnlessWithin(double[] point, double[][] centres, double bound) {
    double nearest = centres.length == 0 ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.length && nearest > bound; i++) {
      double[] centre = centres[i];
      double sum = 0;
      for (int d = 0; d < point.length; d++) {
        sum += (point[d] - centre[d]) * (point[d] - centre[d]);
      }
      nearest = Math.min(nearest, sum);
    }
    return nearest > bound ? nearest : 0;
  }

  /** Returns the lowest tickets of distinct points, in order. */
  private static Records<Ticket> lowest(Records<Ticket> tickets, long size) {
    KeyTable<Point> seen = new KeyTable<>(Point.TYPE, 1, null);
    RowBuilder<Point> point = Point.TYPE.newRow();
    Records<Ticket> kept = new Records<>(Ticket.TYPE);
    tickets.sort();
    for (int i = 0; i < tickets.size() && kept.size() < size; i++) {
      Row<Ticket> ticket = tickets.row(i);
      if (seen.find(ticket, 1, ticket.words()) == null) {
        seen.add(point.clear().putWords(ticket, 1, ticket.words()));
        kept.add(ticket);
      }
    }
    return kept;
  }

  /** The lowest tickets that a map task has seen, and the bar that a winner cannot be above. */
  private static final class Leaders implements Combiner<Ticket> {
    private final long size;
    private Records<Ticket> tickets = new Records<>(Ticket.TYPE);
    private double bar = Double.POSITIVE_INFINITY;

    Leaders(long size) {
      this.size = size;
    }

    @Override
    public void add(Row<Ticket> ticket) {
      tickets.add(ticket);
      if (tickets.size() > size + size / 2) {
        dropLosers();
      }
    }

    @Override
    public long words() {
      return tickets.words();
    }

    @Override
    public void flush(Sink<Ticket> out) {
      dropLosers();
      out.addAll(tickets);
      tickets.clear();
    }

    private void dropLosers() {
      tickets = lowest(tickets, size);
      if (tickets.size() == size) {
        bar = tickets.real(tickets.size() - 1, 0);
      }
    }
  }
}
