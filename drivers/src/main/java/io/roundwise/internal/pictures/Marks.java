package io.roundwise.internal.pictures;

/** What the records of an answer mean on a graph. */
public enum Marks {
  VERTICES("The answer's vertices are coloured."),
  EDGES("The answer's edges are coloured."),
  ARCS("Each edge points as the answer says."),
  /** A vertex, then its group. */
  VERTEX_GROUPS("Vertices with the same label have the same colour."),
  /** An edge, then its group. */
  EDGE_GROUPS("Edges with the same label have the same colour.");

  final String legend;

  Marks(String legend) {
    this.legend = legend;
  }
}
