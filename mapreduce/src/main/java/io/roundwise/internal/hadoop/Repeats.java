package io.roundwise.internal.hadoop;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import io.roundwise.internal.input.text.InputFile;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the files of an input that a run would read twice. */
final class Repeats {
  private Repeats() {}

  /** Of day=2 and a link to it, the link is the repeat, since the other name may be a column. */
  static Set<InputFile> throughLinks(List<InputFile> files, Listings listings) throws IOException {
    Multimap<String, InputFile> byRealPath = ArrayListMultimap.create();
    for (InputFile file : files) {
      byRealPath.put(listings.inRealDirectory(Paths.of(file)).toString(), file);
    }
    Set<InputFile> repeats = new HashSet<>(files);
    byRealPath
        .asMap()
        .forEach(
            (real, names) ->
                repeats.remove(
                    Collections.max(
                        names,
                        comparing(
                            file ->
                                Strings.commonSuffix(Paths.of(file).toString(), real).length()))));
    return repeats;
  }

  /** Returns none if that would be all, since a table may be its own list of vertices. */
  static Set<InputFile> alsoAmong(List<InputFile> others, List<InputFile> files) {
    Set<String> uris = others.stream().map(InputFile::uri).collect(toSet());
    Set<InputFile> repeats =
        files.stream().filter(file -> uris.contains(file.uri())).collect(toSet());
    return repeats.containsAll(files) ? Set.of() : repeats;
  }
}
