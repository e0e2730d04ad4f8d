package io.roundwise.data;

import java.io.Serializable;

/** A monotone submodular function whose value on no elements is 0. It travels to every task. */
@FunctionalInterface
public interface Submodular extends Serializable {
  /** Starts from no elements. */
  State start();

  /** The function at a growing set of elements. */
  interface State {
    /** Returns what the element would add: at least 0, and never more after others are added. */
    double gain(Element element);

    void add(Element element);
  }
}
