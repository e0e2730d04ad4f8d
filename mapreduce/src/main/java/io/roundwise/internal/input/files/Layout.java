package io.roundwise.internal.input.files;

import java.io.Serializable;
import java.util.Optional;

/** What a file's first lines say about the rest. */
public interface Layout extends Serializable {

  Header header();

  /** Tells whether a line can be parsed without those before it. */
  default boolean isSplittable() {
    return true;
  }

  /**
   * Returns what tells this reading from any other, so that a resumed run does not reuse what an
   * earlier release read differently. It is empty for a reading that the first release shared.
   */
  default String fingerprint() {
    return toString();
  }

  /** Says what is wrong, if a file of so many entries is not what its header promised. */
  default Optional<String> mismatch(long entries) {
    return Optional.empty();
  }

  /** The lines above the data. */
  record Header(long lines, long bytes) implements Layout {
    public static final Header NONE = new Header(0, 0);

    @Override
    public Header header() {
      return this;
    }
  }
}
