package io.roundwise.internal.input.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;

/** That a Parquet or ORC file has the columns of another, in any order and of any width. */
record SameColumns(String columns) implements TextFile.Assumption {
  static SameColumns as(Footer footer) {
    return new SameColumns(
        Hashing.murmur3_128()
            .hashString(
                footer.format()
                    + footer.columns().stream()
                        .map(TableColumn::toString)
                        .sorted()
                        .toList()
                        .toString(),
                UTF_8)
            .toString());
  }

  @Override
  public boolean holdsFor(Source source, InputFile file) {
    try {
      return holdsFor(Sample.of(source, file, null));
    } catch (InputException e) {
      return false; // The driver says what is wrong, when it looks at every file.
    }
  }

  boolean holdsFor(Sample sample) {
    return sample.footer() != null && equals(as(sample.footer()));
  }
}
