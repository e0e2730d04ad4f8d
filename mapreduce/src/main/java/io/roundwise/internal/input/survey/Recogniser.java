package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** One entry in a list of formats: when it applies, and what makes its layout. */
@FunctionalInterface
public interface Recogniser extends Serializable {
  interface Sign extends Predicate<Specimen>, Serializable {}

  interface Maker extends Function<Specimen, Layout>, Serializable {}

  /** Returns nothing for a file that is not its own. */
  Optional<? extends Layout> recognise(Specimen file);

  /** A format that {@code --format} can name, and that is otherwise known by a sign. */
  static Recogniser named(Format format, Sign sign, Maker maker) {
    return when(file -> file.is(format, sign), maker);
  }

  static Recogniser when(Sign sign, Maker maker) {
    return file -> sign.test(file) ? Optional.of(maker.apply(file)) : Optional.empty();
  }

  static Recogniser otherwise(Maker maker) {
    return when(file -> true, maker);
  }
}
