package io.roundwise.internal.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;

/** Why something in an input's directory is not part of the input. */
enum NotData {
  /** Nobody takes it for data, so no summary speaks of it. */
  MARKER("a marker"),
  UNDERSCORE("hidden by its _", "a glob that spells the _"),
  UNFINISHED("still being written"),
  DESCRIPTION("a manifest or metadata"),
  RESULT("a result of Roundwise", "a glob of results alone, or --files listed,"),
  LINKED("read under another name"),
  OF_AN_OPTION("part of --vertices or --previous"),
  NOT_IN_SINK_LOG("not committed in _spark_metadata"),
  NOT_COMMITTED("not committed, or since removed, by the _committed_ files");

  private static final Pattern MARKERS =
      Pattern.compile(
          "(?s)\\..*|_(SUCCESS|logs|(common_|spark_)?metadata|(started|committed)_\\w+)"
              + "|.*_\\$folder\\$");

  /** As in Spark, _day=1 is a partition. Hive stages one as _tmp.day=1. */
  private static final Pattern HIDDEN = Pattern.compile("(?s)_[^=]*|_(task_)?tmp\\..*");

  /** Of Flume, Flink, gsutil, rclone, WinSCP and Chrome. */
  private static final Pattern TEMPORARY_FILE =
      Pattern.compile("(?s).*\\.(tmp|in-?progress(\\..*)?|gstmp|partial|filepart|crdownload)");

  private static final Pattern MANIFEST = Pattern.compile("(?is).*manifest(\\.(csv|json|txt))?");

  /** Redshift's is JSON, and Athena's has an address on each line. */
  private static final Pattern MANIFEST_START =
      Pattern.compile("\\s*\\{\\s*\"|(\\w+:/[^\\s,;|]*|s3://[^\t\r\n,;|:]*)(\r?\n|$)");

  private static final int START_BYTES = 512;

  private final String phrase;
  private final String remedy;

  NotData(String phrase) {
    this(phrase, "--files listed");
  }

  NotData(String phrase, String remedy) {
    this.phrase = phrase;
    this.remedy = remedy;
  }

  /** Returns the summary's sentence on the paths that were passed over for this reason. */
  String note(Collection<String> names) {
    return "Passed over %s%s as %s; %s overrides that."
        .formatted(
            names.iterator().next(),
            names.size() == 1 ? "" : " and %s more".formatted(Phrases.grouped(names.size() - 1)),
            phrase,
            remedy);
  }

  /** Hadoop's own rule. */
  static boolean isHidden(String name) {
    return name.startsWith("_") || name.startsWith(".");
  }

  static Optional<NotData> of(FileStatus entry, Listings listings) throws IOException {
    String name = entry.getPath().getName();
    if (MARKERS.matcher(name).matches()) {
      return Optional.of(MARKER);
    } else if (name.endsWith("._COPYING_")
        || (entry.isFile() && TEMPORARY_FILE.matcher(name).matches())) {
      return Optional.of(UNFINISHED);
    } else if (HIDDEN.matcher(name).matches()) {
      boolean isEmpty = entry.isFile() && entry.getLen() == 0;
      return Optional.of(
          isEmpty || listings.has(entry.getPath().getParent(), OutputDirectory.RUN_RECORD)
              ? MARKER
              : UNDERSCORE);
    }
    return entry.isFile() && (name.endsWith(".metadata") || isManifest(entry, listings))
        ? Optional.of(DESCRIPTION)
        : Optional.empty();
  }

  /** The name alone does not tell, since a ship's manifest is data. */
  private static boolean isManifest(FileStatus file, Listings listings) throws IOException {
    if (file.getLen() == 0 || !MANIFEST.matcher(file.getPath().getName()).matches()) {
      return false;
    }
    try (InputStream in = listings.open(file.getPath())) {
      return MANIFEST_START.matcher(new String(in.readNBytes(START_BYTES), ISO_8859_1)).lookingAt();
    }
  }
}
