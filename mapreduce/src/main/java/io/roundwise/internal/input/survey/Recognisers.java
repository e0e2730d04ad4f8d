package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The entries of a list of formats: when each applies, and what makes its layout. */
public final class Recognisers {
  public interface Sign extends Predicate<Specimen>, Serializable {}

  public interface Maker extends Function<Specimen, Layout>, Serializable {}

  private Recognisers() {}

  /** A format that {@code --format} can name, and that is otherwise known by a sign. */
  public static Survey.Recogniser named(Format format, Sign sign, Maker maker) {
    return when(file -> file.is(format, sign), maker);
  }

  public static Survey.Recogniser when(Sign sign, Maker maker) {
    return file -> sign.test(file) ? Optional.of(maker.apply(file)) : Optional.empty();
  }

  public static Survey.Recogniser otherwise(Maker maker) {
    return when(file -> true, maker);
  }
}
