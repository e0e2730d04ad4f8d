package io.roundwise.internal.input.survey;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column's name as its parts, in lower case: {@code unique_id_l}, {@code A.id} and {@code
 * FromNodeId} have three, two and three. A unit in brackets, or a type after a colon, is no part.
 */
public record Name(List<String> parts) {
  private static final Pattern UNIT_OR_TYPE =
      Pattern.compile("\\(.*\\)|\\[.*]|(?<=\\w):(?!(START_|END_)?ID\\b)[A-Za-z]\\w*(\\[])?$");
  private static final Splitter PARTS =
      Splitter.onPattern(
              "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})")
          .omitEmptyStrings();

  /** Magellan starts the names of each side's columns with ltable or rtable. */
  private static final Pattern SIDE_TABLE = Pattern.compile("(?i)^([lr])table");

  /** Parts that people also write without anything between them, as in fromnodeid. */
  private static final Pattern GLUED =
      Pattern.compile(
          "(?<=^(source|src|from|target|dst|dest|to|start|begin|end|edge|row|user|item|job|task))"
              + "(?=(node|vertex|node ?id|id|time|pos|position|at|weights?|no|number)$)"
              + "|(?<=node|vertex)(?=id$)|(?<=^(node|vertex))(?=[ab]$)");

  private static final ImmutableSet<String> KEY = words("id ids uid uuid guid key index idx pk");
  private static final ImmutableSet<String> VERTEX = words("node nodes vertex vertices name");
  private static final ImmutableSet<String> ROW = words("row rownames unnamed no nr number");
  private static final ImmutableSet<String> WEIGHT = words("weight weights wt");
  private static final ImmutableSet<String> LENGTH = words("w cost length");
  private static final ImmutableSet<String> DISTANCE =
      words("dist dists distance distances dissimilarity");
  private static final ImmutableSet<String> METRIC = words("hamming levenshtein euclidean");
  private static final ImmutableSet<String> SCORE =
      words(
          "value score scores similarity similarities sim sims probability probabilities prob strength capacity count amount profit rating price");
  private static final ImmutableSet<String> MATCH_SCORE =
      words(
          "probability probabilities prob proba score scores similarity similarities sim sims cosine jaccard jaro confidence correlation");
  private static final ImmutableSet<String> TIME =
      words("time timestamp ts date datetime year month day hour");
  private static final ImmutableSet<String> LABEL = words("component label color colour cluster");
  private static final ImmutableSet<String> GROUP = words("entity group");
  private static final ImmutableSet<String> BUCKET =
      words(
          "bucket buckets band bands hash hashes minhash simhash signature key keys block blocks");
  private static final ImmutableSet<String> ITEMS =
      words("item items itemset basket neighbors neighbours adjacent");

  public static Name of(String cell) {
    String bare = SIDE_TABLE.matcher(UNIT_OR_TYPE.matcher(cell).replaceAll("")).replaceFirst("$1_");
    return new Name(
        PARTS.splitToStream(bare).map(Ascii::toLowerCase).flatMap(GLUED::splitAsStream).toList());
  }

  public static ImmutableSet<String> words(String spaced) {
    return ImmutableSet.copyOf(Splitter.on(' ').split(spaced));
  }

  public boolean has(Set<String> any) {
    return !Collections.disjoint(parts, any);
  }

  /** Tells whether it has one of the words, and no other part but those that match a pattern. */
  public boolean isJust(Set<String> words, String fillers) {
    return has(words)
        && parts.stream().allMatch(part -> words.contains(part) || part.matches(fillers));
  }

  /** Tells whether these are all of its parts. */
  public boolean is(String... all) {
    return parts.equals(List.of(all));
  }

  /** Tells whether it names an identifier of something. */
  public boolean isKey() {
    return has(KEY) && (parts.size() == 1 || !parts.contains("index"));
  }

  /** Tells whether it can only number the rows: a data frame's index, or no name at all. */
  public boolean isRowNumber() {
    boolean generic =
        parts.stream()
            .allMatch(
                part ->
                    ROW.contains(part)
                        || (parts.contains("unnamed") && Character.isDigit(part.charAt(0))));
    return parts.isEmpty()
        || (generic && has(ROW))
        || String.join(" ", parts).matches("(null dask )?index|index level \\d+");
  }

  /** Tells whether all its parts say no more than that it is a vertex. */
  public boolean isVertex() {
    return !parts.isEmpty() && isGeneric();
  }

  public boolean isGeneric() {
    return parts.stream().allMatch(part -> KEY.contains(part) || VERTEX.contains(part));
  }

  boolean mentionsVertex() {
    return has(KEY) || has(VERTEX);
  }

  public boolean isWeight() {
    return has(WEIGHT) && !isKey();
  }

  public boolean isLength() {
    return (has(LENGTH) && !isKey()) || isDistance();
  }

  /** Tells whether it names something that is small where two records match. */
  public boolean isDistance() {
    return (has(DISTANCE) || (has(METRIC) && !has(MATCH_SCORE) && !parts.contains("ratio")))
        && !isKey();
  }

  public boolean isScore() {
    return has(SCORE) && !isKey();
  }

  /** Tells whether it names how surely two records match. */
  public boolean isMatchScore() {
    return has(MATCH_SCORE) && !isKey() && !isDistance();
  }

  public boolean isTime() {
    return has(TIME) && !isKey();
  }

  /** Tells whether it names the items of a set, or the neighbours of a vertex. */
  public boolean isItems() {
    return has(ITEMS) && parts.size() == 1;
  }

  /** Tells whether it names a key that connects the items which share it. */
  public boolean isBucket() {
    return has(BUCKET);
  }

  public boolean isLabel() {
    return has(LABEL);
  }

  /** Tells whether it names the group that a vertex is in. */
  public boolean isGroup() {
    return isLabel() || has(GROUP);
  }

  /** Tells whether it names a figure about a group, such as its size or score. */
  public boolean isFigure() {
    return isMeasure() || parts.contains("size");
  }

  /** Tells whether it names something that is measured, and so cannot be a vertex. */
  public boolean isMeasure() {
    return isWeight() || isLength() || isScore() || isTime();
  }
}
