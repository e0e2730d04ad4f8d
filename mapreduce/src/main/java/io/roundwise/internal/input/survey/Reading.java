package io.roundwise.internal.input.survey;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One attempt to understand an input: what is known beforehand, and what is found. */
public final class Reading {
  /** Ends every refusal of a layout. */
  public static final String SEE_PREVIEW = "; 'roundwise preview' shows how the file is read";

  private static final int MOST_NOTES = 20;
  private static final int MOST_VIEWS = 100;
  private static final int MOST_IDS = 10_000;
  private static final char FIRST_KEY_SPACE = '!';

  private final ReadOptions options;
  private final Set<RereadException.Reason> learnt;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> idsSeen = new HashSet<>();
  private final Map<String, List<String>> firsts = new HashMap<>();
  private final Map<InputFile, View> views = new LinkedHashMap<>();
  private final List<String> keySpaces = new ArrayList<>();
  private boolean usesPartitions;

  /**
   * How one file is understood.
   *
   * @param table null for a format that has no columns
   * @param roles by column; one that has none is left out
   */
  public record View(String format, @Nullable Table table, Map<Integer, String> roles) {}

  /** What earlier attempts have found out overrides what the first lines suggest. */
  public Reading(ReadOptions options, Set<RereadException.Reason> learnt) {
    this.options = options;
    this.learnt = learnt;
  }

  public ReadOptions options() {
    return options;
  }

  public boolean hasLearnt(RereadException.Reason reason) {
    return learnt.contains(reason);
  }

  Set<RereadException.Reason> learnt() {
    return Set.copyOf(learnt);
  }

  /** Looks at the start of a file, in the encoding that is known by now. */
  Sample sample(Source source, InputFile file) {
    Encoding given = file.isResult() ? Encoding.UTF8 : options.forRole(file.role()).encoding();
    Sample sample = Sample.of(source, file, given);
    return sample.text().encoding().guessed() && hasLearnt(RereadException.Reason.LEGACY_ENCODING)
        ? new Sample(sample.text().with(Encoding.ASSUMED_LEGACY), sample.lines(), sample.complete())
        : sample;
  }

  public void remember(Set<String> ids) {
    if (idsSeen.size() < MOST_IDS) {
      idsSeen.addAll(ids);
    }
  }

  /** Returns the sampled ids of the files so far, which those of a later file should be among. */
  public Set<String> idsSeen() {
    return idsSeen;
  }

  /** Returns what the first file that had any said of a matter, given what the present one says. */
  public List<String> firstOf(String matter, List<String> values) {
    return firsts.merge(matter, values, (first, later) -> first.isEmpty() ? later : first);
  }

  /** Returns the letter that starts the keys of a column, which is the same in every file. */
  public char keySpace(String title) {
    if (keySpaces.stream().noneMatch(title::equalsIgnoreCase)) {
      keySpaces.add(title);
    }
    return (char) (FIRST_KEY_SPACE + Iterables.indexOf(keySpaces, title::equalsIgnoreCase));
  }

  public String titleOfKeySpace(char letter) {
    return keySpaces.get(letter - FIRST_KEY_SPACE);
  }

  /** Records a choice that could change the answer, with any option that makes another. */
  public void guess(String choice, String option) {
    notes.add(option.isEmpty() ? choice + "." : "%s; %s overrides that.".formatted(choice, option));
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public List<String> notes() {
    List<String> shown = new ArrayList<>(notes.stream().limit(MOST_NOTES).toList());
    if (notes.size() > MOST_NOTES) {
      shown.add("Made %d more guesses about other files.".formatted(notes.size() - MOST_NOTES));
    }
    return shown;
  }

  /** Records that a file has a format of its own, without columns. */
  public void recognise(InputFile file, String format) {
    show(file, new View(format, null, Map.of()));
  }

  /** Records that a directory's name gives a column, so that each directory has its own layout. */
  void usePartitions() {
    usesPartitions = true;
  }

  boolean usesPartitions() {
    return usesPartitions;
  }

  void show(InputFile file, View view) {
    if (views.size() < MOST_VIEWS || views.containsKey(file)) {
      views.put(file, view);
    }
  }

  public Map<InputFile, View> views() {
    return views;
  }
}
