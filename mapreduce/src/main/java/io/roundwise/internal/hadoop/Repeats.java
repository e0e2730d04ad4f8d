package io.roundwise.internal.hadoop;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import io.roundwise.internal.input.text.InputFile;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Finds the files of an input that a run would read twice. */
final class Repeats {
  private Repeats() {}

  /** Of day=2 and a link to it, the link is the repeat, since the other name may be a column. */
  static Set<InputFile> throughLinks(List<InputFile> files, Listings listings) throws IOException {
    Map<String, InputFile> byRealPath = new HashMap<>();
    for (InputFile file : files) {
      String real = listings.inRealDirectory(Paths.of(file)).toString();
      Comparator<InputFile> likeness =
          comparing(name -> Strings.commonSuffix(Paths.of(name).toString(), real).length());
      byRealPath.merge(real, file, BinaryOperator.maxBy(likeness));
    }
    return Sets.difference(Set.copyOf(files), Set.copyOf(byRealPath.values()));
  }

  /** Returns none if that would be all, since a table may be its own list of vertices. */
  static Set<InputFile> alsoAmong(List<InputFile> others, List<InputFile> files) {
    Set<String> uris = others.stream().map(InputFile::uri).collect(toSet());
    Set<InputFile> repeats =
        files.stream().filter(file -> uris.contains(file.uri())).collect(toSet());
    return repeats.containsAll(files) ? Set.of() : repeats;
  }
}
