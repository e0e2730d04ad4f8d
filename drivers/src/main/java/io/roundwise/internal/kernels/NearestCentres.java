package io.roundwise.internal.kernels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds each point's nearest centre: by a k-d tree in few dimensions, and else by vectorised loops.
 */
public final class NearestCentres {
  private static final int MAX_TREE_DIMENSIONS = 4;
  private static final int MIN_TREE_CENTRES = 200;

  private final PointArray centres;
  private final @Nullable KdTree tree;
  private final double[] scratch;
  private int[] clusters = {};
  private double[] nearest = {};
  private double[] distances = {};

  public NearestCentres(PointArray centres) {
    this.centres = centres;
    this.scratch = new double[centres.dimensions()];
    this.tree =
        centres.dimensions() <= MAX_TREE_DIMENSIONS && centres.size() >= MIN_TREE_CENTRES
            ? new KdTree(centres)
            : null;
  }

  /** Assigns the first {@code count} points. The results hold until the next call. */
  public void assign(PointArray points, int count) {
    if (clusters.length < count) {
      clusters = new int[count];
      nearest = new double[count];
      distances = new double[count];
    }
    if (tree != null) {
      for (int i = 0; i < count; i++) {
        clusters[i] = tree.nearest(points.copy(i, scratch), KdTree.NONE, Double.POSITIVE_INFINITY);
        nearest[i] = tree.squaredDistance();
      }
      return;
    }
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int centre = 0; centre < centres.size(); centre++) {
      points.squaredDistances(centres.copy(centre, scratch), count, distances);
      keepNearer(centre, count);
    }
  }

  public int cluster(int point) {
    return clusters[point];
  }

  public double squaredDistance(int point) {
    return nearest[point];
  }

  private void keepNearer(int centre, int count) {
    for (int i = 0; i < count; i++) {
      if (distances[i] < nearest[i]) {
        nearest[i] = distances[i];
        clusters[i] = centre;
      }
    }
  }
}
