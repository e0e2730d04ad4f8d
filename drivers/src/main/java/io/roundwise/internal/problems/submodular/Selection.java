package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.data.Submodular;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;

/**
 * A solution in one machine's memory, and the lazy greedy algorithm (Minoux, 1978) that extends it.
 */
final class Selection {
  /** The threshold that any gain above 0 passes. */
  static final double ANY_GAIN = Double.MIN_VALUE;

  private final Submodular.State state;
  private final long k;
  private final List<Element> elements = new ArrayList<>();
  private final LongSet ids = new LongOpenHashSet();
  private double value;

  /** An element with its gain when the solution had so many elements. */
  private record Offer(double gain, Element element, int asOf) {
    static final Comparator<Offer> BEST_FIRST =
        Comparator.comparingDouble(Offer::gain)
            .reversed()
            .thenComparingLong(offer -> offer.element().id());
  }

  Selection(Submodular.State state, long k) {
    this.state = state;
    this.k = k;
  }

  List<Element> elements() {
    return elements;
  }

  double value() {
    return value;
  }

  /** Returns 0 for an element that is in the solution, or for which there is no room. */
  double gain(Element element) {
    return elements.size() == k || ids.contains(element.id()) ? 0 : state.gain(element);
  }

  void add(Element element) {
    value += gain(element);
    state.add(element);
    ids.add(element.id());
    elements.add(element);
  }

  /** Keeps adding the best candidate while it gains at least the threshold. */
  Selection extend(Iterable<Element> candidates, double threshold) {
    PriorityQueue<Offer> offers = new PriorityQueue<>(Offer.BEST_FIRST);
    candidates.forEach(candidate -> offer(candidate, threshold, offers));
    // Gains only fall, so one that is up to date at the head of the queue is the largest.
    while (elements.size() < k && !offers.isEmpty()) {
      Offer best = offers.remove();
      if (best.asOf() == elements.size()) {
        add(best.element());
      } else {
        offer(best.element(), threshold, offers);
      }
    }
    return this;
  }

  void writeTo(Sink<Element> out, DoubleConsumer total) {
    elements.forEach(out::add);
    total.accept(value);
  }

  private void offer(Element element, double threshold, PriorityQueue<Offer> offers) {
    double gain = gain(element);
    if (gain >= threshold) {
      offers.add(new Offer(gain, element, elements.size()));
    }
  }
}
