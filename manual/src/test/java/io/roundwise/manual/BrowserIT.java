package io.roundwise.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens reports in headless Chromium, and measures what it draws. Without Chromium it is skipped.
 */
@Tag("manual")
class BrowserIT {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&amp;";

  /** Runs in a page around the report, which itself allows no script. */
  private static final String MEASURE =
      """
      <iframe src="%s/_report.html" style="width:%spx;height:900px;border:0" onload="measure(this)"></iframe>
      <script>
      function measure(frame) {
        const page = frame.contentDocument, view = frame.contentWindow, width = page.documentElement.clientWidth;
        const boxes = nodes => [...nodes].map(node => node.getBoundingClientRect());
        const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const labels = boxes(page.querySelectorAll('.chart text, .bars text'));
        const text = boxes(page.querySelectorAll('svg text'));
        const grey = name => view.getComputedStyle(page.body)[name].match(/\\d+/g).reduce((sum, c) => sum + c / 3, 0);
        console.log('MEASURED ' + JSON.stringify({
          sideways: page.documentElement.scrollWidth - width,
          cutOff: text.filter(box => box.left < 0 || box.right > width).length,
          overlaps: labels.filter((a, i) => labels.slice(0, i).some(b => overlap(a, b))).length,
          smallestText: Math.min(...text.map(box => box.height)),
          charts: boxes(page.querySelectorAll('.chart, .bars')).filter(box => box.width > 200).length,
          requests: view.performance.getEntriesByType('resource').length,
          foreign: page.querySelectorAll('img, script, link, iframe, [onerror]').length,
          paper: grey('backgroundColor'), ink: grey('color'),
          text: page.body.textContent.slice(0, 3000)
        }) + ' END');
      }
      </script>
      """;

  @TempDir static Path directory;
  private static Desk desk;

  @BeforeAll
  static void makeReports() throws IOException {
    desk = Desk.in(directory);
    assumeTrue(desk.run("command -v chromium").status() == 0, "Chromium is not installed");
    Files.writeString(
        directory.resolve(HOSTILE + ".csv"),
        "from,to\n" + HOSTILE + ",b\nb," + "long".repeat(500) + "\n");
    Files.writeString(
        directory.resolve("Countdown.java"),
        """
        import io.roundwise.*;
        import io.roundwise.mpc.*;
        import io.roundwise.primitives.*;
        class Countdown implements Program {
          public Answer<?> run(Mpc mpc, Input input) {
            for (int left = 299; left > 0; left--) {
              Aggregate.distinct(mpc, mpc.range(left));
              mpc.track("items left", left);
            }
            return Answer.of(mpc.range(1), 0);
          }
        }
        """);
    desk.run("bin/roundwise matching testdata/petersen.txt three").succeeds();
    desk.run("bin/roundwise color '" + HOSTILE + ".csv' names").succeeds();
    desk.run("bin/roundwise run Countdown.java testdata/petersen.txt long --space 100").succeeds();
    desk.run(
            "bin/roundwise compare mst testdata/clique.txt compared --space 100,300 --algorithm auto,filtering")
        .succeeds();
  }

  private static JsonNode open(String result, int width, boolean dark) throws IOException {
    Path page =
        Files.writeString(directory.resolve("measure.html"), MEASURE.formatted(result, width));
    String log =
        desk.run(
                "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                    + " --disable-component-update --disable-sync --user-data-dir=profile --allow-file-access-from-files"
                    + " $([ $(id -u) = 0 ] && echo --no-sandbox) --enable-logging=stderr --window-size=1300,1000"
                    + " --blink-settings=preferredColorScheme=%s --dump-dom '%s' > /dev/null"
                        .formatted(dark ? 0 : 1, page.toUri()))
            .succeeds();
    Matcher measured = Pattern.compile("MEASURED (.*) END").matcher(log);
    assertThat(measured.find()).as(log).isTrue();
    assertThat(log).as("nothing was blocked").doesNotContain("Content Security Policy");
    return new ObjectMapper().readTree(measured.group(1));
  }

  @ParameterizedTest
  @CsvSource({
    "three, 1200, false",
    "three, 340, true",
    "long, 1200, true",
    "long, 340, false",
    "names, 340, false",
    "compared, 340, true"
  })
  void aReportIsReadableAndAsksForNothing(String result, int width, boolean dark)
      throws IOException {
    JsonNode seen = open(result, width, dark);

    for (String fault : List.of("sideways", "cutOff", "overlaps", "requests", "foreign")) {
      assertThat(seen.get(fault).asInt()).as(fault).isZero();
    }
    assertThat(seen.get("charts").asInt()).isGreaterThanOrEqualTo(4);
    assertThat(seen.get("smallestText").asDouble()).isGreaterThanOrEqualTo(12);
    assertThat(seen.get(dark ? "paper" : "ink").asDouble()).isLessThan(50);
    assertThat(seen.get(dark ? "ink" : "paper").asDouble()).isGreaterThan(200);
  }

  @Test
  void namesOfFilesAndVerticesStayText() throws IOException {
    assertThat(open("names", 1200, false).get("text").asText())
        .contains(HOSTILE + ".csv")
        .containsSubsequence("The answer", HOSTILE);
  }
}
