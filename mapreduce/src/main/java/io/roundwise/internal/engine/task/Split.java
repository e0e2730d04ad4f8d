package io.roundwise.internal.engine.task;

import java.io.Serializable;
import java.util.List;

/** The work of one map task. Splits are numbered in input order. */
public record Split(int index, List<Piece> pieces) implements Serializable {}
