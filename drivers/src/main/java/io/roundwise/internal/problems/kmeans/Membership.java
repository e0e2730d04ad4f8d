package io.roundwise.internal.problems.kmeans;

import io.roundwise.data.Point;
import io.roundwise.internal.shared.MapperFeed;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;

/** Each point with its nearest centre. */
final class Membership {
  private Membership() {}

  /** The centres are broadcast, so this takes no job of its own. */
  static Feed<Member> of(Dataset<Point> points, Dataset<Point> centres) {
    return ofSample(points, centres, 1);
  }

  /** Takes each point with a chance. The centres' records end in their coordinates. */
  static Feed<Member> ofSample(Dataset<Point> points, Dataset<?> centres, double rate) {
    MapperFeed.Mappers<Member> assign =
        (plan, next) -> {
          RowBuilder<Member> member = Member.TYPE.newRow();
          Assigner.map(
              plan,
              points,
              centres,
              position -> rate >= 1 || plan.random().uniform(position) < rate,
              (point, position, cluster, squared) ->
                  next.map(member.set(new Member(position + 1, cluster, squared)), position));
        };
    int width = Member.TYPE.width();
    return new MapperFeed<>(Member.TYPE, points.count(), width, points.count() * width, assign);
  }

  /** Does the same on one machine. */
  static void assignAll(Records<Point> points, Records<Point> centres, Sink<Member> out) {
    int dimensions = centres.get(0).coordinates().length;
    NearestCentres nearest = new NearestCentres(PointArray.of(centres, dimensions));
    nearest.assign(PointArray.of(points, dimensions), points.size());
    for (int i = 0; i < points.size(); i++) {
      out.add(new Member(i + 1, nearest.cluster(i), nearest.squaredDistance(i)));
    }
  }
}
