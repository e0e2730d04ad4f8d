package io.roundwise.internal.input.survey;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multimaps;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.FileCompression;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** An input's files by kind. Of many files of one kind, the driver looks at a few. */
final class Kinds {
  private static final int FIRST = 16;
  private static final int SPREAD = 16;

  private final Survey survey;
  private final List<Recogniser> formats;
  private final List<List<InputFile>> sampledKinds;
  private final Set<InputFile> unseen = new HashSet<>();
  private final Map<InputFile, TextFile> texts = new HashMap<>();

  Kinds(Survey survey, List<Recogniser> formats) {
    List<InputFile> files = survey.files();
    this.survey = survey;
    this.formats = formats;
    this.sampledKinds =
        survey.reading().hasLearnt(RereadException.Reason.UNLIKE_FILES)
                || files.stream().anyMatch(Siblings::mayBeHeader)
            ? List.of()
            : Multimaps.index(files, Kinds::kindOf).asMap().values().stream()
                .map(List::copyOf)
                .filter(kind -> kind.size() > FIRST + SPREAD)
                .toList();
    for (List<InputFile> kind : sampledKinds) {
      List<InputFile> rest = kind.subList(FIRST, kind.size());
      unseen.addAll(rest);
      for (long i = 1; i <= SPREAD; i++) {
        unseen.remove(rest.get((int) (i * rest.size() / SPREAD) - 1));
      }
    }
  }

  /**
   * Returns all files, where those that were not seen have the layout of their kind. If the others
   * do not agree on one, the survey starts again.
   */
  List<TextFile> layouts(Function<InputFile, Expected> expected) {
    List<InputFile> toSee = survey.files().stream().filter(file -> !unseen.contains(file)).toList();
    Specimens specimens = new Specimens(survey, toSee, expected);
    specimens.of(toSee).forEach(each -> texts.put(each.file(), Survey.recognise(each, formats)));
    for (List<InputFile> kind : sampledKinds) {
      // Only the first file has a header, if a tool cut one file into many.
      List<Specimen> witnesses =
          kind.stream().skip(1).filter(texts::containsKey).map(specimens::of).toList();
      Specimen model = Collections.max(witnesses, Comparator.comparing(Kinds::rowsSeen));
      TextFile text = requireNonNull(texts.get(model.file()));
      Likeness likeness = agreed(model, text.layout(), witnesses);
      kind.stream()
          .filter(unseen::contains)
          .forEach(file -> texts.put(file, text.assumedOf(file, likeness)));
    }
    return survey.files().stream().map(file -> requireNonNull(texts.get(file))).toList();
  }

  private static long rowsSeen(Specimen file) {
    Footer footer = file.sample().footer();
    return footer == null ? file.sample().lines().size() : footer.rows();
  }

  private Likeness agreed(Specimen model, Layout layout, List<Specimen> witnesses) {
    try {
      Likeness likeness = Likeness.to(model, formats, layout);
      Predicate<Specimen> agrees =
          each ->
              likeness.holdsFor(each.sample(), model.reading())
                  && (each.isTyped()
                      || likeness.hasNoRows(each.sample())
                      || requireNonNull(texts.get(each.file())).layout().equals(layout));
      if (!likeness.hasNoRows(model.sample())
          && layout.header().lines() <= likeness.above().size()
          && !model.reading().usesPartitions()
          && witnesses.stream().allMatch(agrees)) {
        return likeness;
      }
    } catch (InputException notATable) {
      // Such a format has a header of its own in each file.
    }
    throw new RereadException(RereadException.Reason.UNLIKE_FILES);
  }

  /** Holds all that the formats conclude from a file's name. */
  private static List<Object> kindOf(InputFile file) {
    String name = file.baseName();
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return List.of(
        file.role(),
        file.isResult(),
        Siblings.isPart(file),
        extension.matches("[a-z]+") && name.contains(".") ? extension : "",
        file.name().matches("(?s).*" + FileCompression.SUFFIX),
        Partitions.of(file).names());
  }
}
