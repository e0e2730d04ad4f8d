package io.roundwise.internal.results;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.listed;

import io.roundwise.internal.engine.JsonObject;
import io.roundwise.internal.engine.task.ClusterSizes;
import io.roundwise.internal.html.Page;
import io.roundwise.internal.html.Table;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the summary, the record and the report say of a labelling's clusters.
 *
 * @param thresholds one for each column of labels, or none
 */
record ClusterSummary(List<ClusterSizes> columns, List<String> thresholds) {
  private static final int NAMED_IN_THE_SUMMARY = 3;

  static ClusterSummary of(Solution solution, Map<String, String> options) {
    return new ClusterSummary(
        solution.answer().sizes(),
        ThresholdList.among(options::get).values().stream().map(Numbers::format).toList());
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    for (int column = 0; column < columns.size() && columns.size() > 1; column++) {
      sentences.add(
          "At %s there %s %s, and the largest has %s."
              .formatted(
                  thresholds.get(column),
                  columns.get(column).count() == 1 ? "is" : "are",
                  counted(columns.get(column).count(), "cluster"),
                  counted(largestSize(column), "vertex", "vertices")));
    }
    if (!columns.isEmpty()) {
      sentences.add(
          "Clusters by size%s: %s."
              .formatted(
                  atFirst(),
                  listed(
                      bands(0).entrySet().stream()
                          .map(band -> grouped(band.getValue()) + " of " + band.getKey())
                          .toList())));
      if (!columns.get(0).largest().isEmpty()) {
        sentences.add(
            "The largest%s: %s."
                .formatted(atFirst(), named(columns.get(0).largest(), NAMED_IN_THE_SUMMARY)));
      }
    }
    return sentences;
  }

  /** Returns "'a' with 9 and 'b' with 4". */
  private static String named(List<ClusterSizes.Cluster> clusters, int most) {
    return listed(
        clusters.stream()
            .limit(most)
            .map(cluster -> cluster.shown() + " with " + grouped(cluster.size()))
            .toList());
  }

  void addTo(Page page) {
    if (columns.isEmpty()) {
      return;
    }
    page.section("The clusters");
    if (columns.size() > 1) {
      Table levels = new Table("Threshold", "#Clusters", "#Largest size", "The largest");
      for (int column = 0; column < columns.size(); column++) {
        levels.row(
            thresholds.get(column),
            grouped(columns.get(column).count()),
            grouped(largestSize(column)),
            named(columns.get(column).largest(), NAMED_IN_THE_SUMMARY));
      }
      page.table(levels, /* open= */ true);
    }
    Table sizes = new Table("Size" + atFirst(), "#Clusters");
    bands(0).forEach((band, count) -> sizes.row(band, grouped(count)));
    page.table(sizes, /* open= */ true);
    if (!columns.get(0).largest().isEmpty()) {
      Table largest = new Table("The largest" + atFirst(), "#Vertices");
      columns
          .get(0)
          .largest()
          .forEach(cluster -> largest.row(cluster.label(), grouped(cluster.size())));
      page.table(largest, /* open= */ true);
    }
  }

  /** Returns an object for each column, or null if there is none. */
  @Nullable List<JsonObject> asJson() {
    return columns.isEmpty()
        ? null
        : IntStream.range(0, columns.size()).mapToObj(this::asJson).toList();
  }

  private JsonObject asJson(int column) {
    JsonObject sizes = new JsonObject();
    bands(column).forEach((band, count) -> sizes.with(band.replace(",", ""), count));
    return new JsonObject()
        .with("threshold", thresholds.isEmpty() ? null : new BigDecimal(thresholds.get(column)))
        .with("count", columns.get(column).count())
        .with("sizes", sizes)
        .with(
            "largest",
            columns.get(column).largest().stream()
                .map(each -> new JsonObject().with("label", each.label()).with("size", each.size()))
                .toList());
  }

  private String atFirst() {
    return columns.size() > 1 ? " at " + thresholds.get(0) : "";
  }

  private long largestSize(int column) {
    return columns.get(column).largest().stream()
        .mapToLong(ClusterSizes.Cluster::size)
        .max()
        .orElse(1);
  }

  /** Returns the number of clusters in each range of sizes that has any. */
  private Map<String, Long> bands(int column) {
    Map<String, Long> bands = new LinkedHashMap<>();
    List<Long> counts = columns.get(column).byDigits();
    for (int digits = 0; digits < counts.size(); digits++) {
      if (counts.get(digits) > 0) {
        bands.put(
            digits == 0 ? "1" : grouped(1L << digits) + " to " + grouped((2L << digits) - 1),
            counts.get(digits));
      }
    }
    return bands;
  }
}
