package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;

/**
 * A vertex of an H-partition while it gets its colour.
 *
 * @param above how many neighbours it has in its own layer and above
 * @param open 1 until its colour is settled, and then 0 or less
 */
record Painter(long vertex, long layer, long color, long above, long open) {
  static Painter start(long vertex, long layer, long color) {
    return new Painter(vertex, layer, color, 0, 1);
  }

  static Ending<Colored> colors(Mpc mpc, Dataset<Painter> all) {
    Feed<Colored> colors = Feed.of(all).map(Colored.class, v -> new Colored(v.vertex, v.color));
    return Palettes.counted(mpc, colors, Colored::color);
  }

  boolean goesBefore(Painter other, Randomness order) {
    return layer == other.layer
        ? order.hash(vertex) < order.hash(other.vertex)
        : layer > other.layer;
  }

  Painter with(long newColor, boolean isOpen) {
    return new Painter(vertex, layer, newColor, above, isOpen ? 1 : 0);
  }
}
