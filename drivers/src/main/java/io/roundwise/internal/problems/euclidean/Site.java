package io.roundwise.internal.problems.euclidean;

import com.google.common.collect.Lists;
import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** A point on its way through the rounds, with the smallest point of the tree that it is in. */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
record Site(long point, long tree, double[] coordinates) {
  /** Numbers the points, each a tree of its own. */
  static Feed<Site> of(Dataset<Point> points) {
    return Feed.of(points)
        .mapNumbered(
            RecordType.of(Site.class),
            2,
            (point, i) -> new Site(i + 1, i + 1, point.coordinates()));
  }

  /** Joins the sites' trees by edges shorter than the limit, and returns each site's tree. */
  static long[] join(Iterable<Site> all, double limit, Sink<WeightedEdge> forest) {
    List<Site> sites = Lists.newArrayList(all);
    UnionFind trees = new UnionFind(sites.size());
    Long2IntMap firstOfTree = new Long2IntOpenHashMap();
    PointArray points = new PointArray(sites.size(), sites.get(0).coordinates.length);
    for (int i = 0; i < sites.size(); i++) {
      firstOfTree.putIfAbsent(sites.get(i).tree, i);
      trees.union(firstOfTree.get(sites.get(i).tree), i);
      points.set(i, sites.get(i).coordinates);
    }
    EuclideanForest.extend(points, i -> sites.get(i).point, trees, limit, forest);
    return IntStream.range(0, sites.size())
        .mapToLong(i -> sites.get((int) trees.smallest(i)).tree)
        .toArray();
  }
}
