package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several steps of a program on one machine. A vertex at distance d from the nearest centre is left
 * alone in the last d steps, when its own view runs out and its news can no longer reach a centre.
 */
final class Simulation<S, G> {
  private final VertexProgram<S, G> program;
  private final Vicinity<S> vicinity;

  /** Nearest first. */
  private final List<Node> nodes = new ArrayList<>();

  private final Long2ObjectMap<Node> byVertex = new Long2ObjectOpenHashMap<>();

  private final class Node {
    final Vicinity.Member<S> member;
    final int distance;
    final @Nullable Resident<S, G> centre;

    /** One for each arc, or null where it leads to a vertex that has halted. */
    final List<@Nullable Node> neighbours = new ArrayList<>();

    S next;
    long degree;

    Node(Vicinity.Member<S> member, int distance, @Nullable Resident<S, G> centre) {
      this.member = member;
      this.distance = distance;
      this.centre = centre;
      this.next = member.state;
      nodes.add(this);
      byVertex.put(member.vertex, this);
    }

    boolean moves() {
      return member.haltedIn == Long.MAX_VALUE && !member.bordersAHub();
    }
  }

  Simulation(VertexProgram<S, G> program, Vicinity<S> vicinity) {
    this.program = program;
    this.vicinity = vicinity;
  }

  /** Advances the residents that are neither hubs nor beside one. */
  void run(List<Resident<S, G>> residents, long first, long steps) {
    link(residents, steps);
    long step = 0;
    while (step < steps && step(first, step, steps)) {
      step++;
    }
    for (Node node : nodes) {
      if (node.centre != null && node.moves()) {
        node.centre.sitOut(Math.max(0, steps - step - 1), node.degree);
      }
    }
  }

  private void link(List<Resident<S, G>> residents, long steps) {
    for (Resident<S, G> resident : residents) {
      if (!resident.isHub) {
        new Node(requireNonNull(vicinity.member(resident.vertex)), 0, resident);
      }
    }
    for (int at = 0; at < nodes.size() && nodes.get(at).distance < steps; at++) {
      Node node = nodes.get(at);
      for (int i = vicinity.arcWords - 1; i < node.member.arcs.length; i += vicinity.arcWords) {
        Node neighbour = byVertex.get(node.member.arcs[i]);
        Vicinity.Member<S> member = neighbour == null ? vicinity.member(node.member.arcs[i]) : null;
        node.neighbours.add(member == null ? neighbour : new Node(member, node.distance + 1, null));
      }
    }
  }

  /** Returns whether a further step could change anything. */
  private boolean step(long first, long step, long steps) {
    List<Node> moving = new ArrayList<>();
    for (int at = 0; at < nodes.size() && nodes.get(at).distance < steps - step; at++) {
      if (nodes.get(at).moves()) {
        moving.add(nodes.get(at));
        update(nodes.get(at), first + step);
      }
    }
    boolean changed = false;
    for (Node node : moving) {
      changed |= !requireNonNull(node.next).equals(node.member.state);
      node.member.state = node.next;
      node.member.haltedIn = program.hasHalted(node.next) ? step : Long.MAX_VALUE;
      if (node.centre != null) {
        node.centre.moveTo(node.next, step, node.degree);
      }
    }
    return program.isMonotone() ? changed : !moving.isEmpty();
  }

  private void update(Node node, long step) {
    G gathered = null;
    node.degree = 0;
    for (int arc = 0; arc < node.neighbours.size(); arc++) {
      Node neighbour = node.neighbours.get(arc);
      if (neighbour != null && neighbour.member.haltedIn == Long.MAX_VALUE) {
        double weight = vicinity.weight(node.member, arc);
        G more = program.gather(step, node.member.state, neighbour.member.state, weight);
        gathered =
            more == null ? gathered : gathered == null ? more : program.combine(gathered, more);
        node.degree++;
      }
    }
    node.next = program.update(step, node.member.state, node.degree, gathered);
  }
}
