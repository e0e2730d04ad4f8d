package io.roundwise.internal.shared;

import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import java.io.Serializable;

/** A feed whose Mappers need the round's plan, as for a broadcast. The sizes are upper bounds. */
public record MapperFeed<T>(
    RecordType<T> type, long count, int widest, long words, Mappers<T> mappers) implements Feed<T> {

  /** What {@link Feed#into} does. */
  @FunctionalInterface
  public interface Mappers<T> extends Serializable {
    void declare(Plan plan, Plan.RowMapper<T> next);
  }

  @Override
  public void into(Plan plan, Plan.RowMapper<T> next) {
    mappers.declare(plan, next);
  }
}
