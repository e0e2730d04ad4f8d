package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Spread;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonObjectTest {
  /** Renaming a component of any of these records would change the journal's format. */
  @Test
  void anOutcomeIsSpeltAsTheJournalStoresIt() throws IOException {
    LedgerEntry entry =
        new LedgerEntry("a", "b", 1, 2, 3, new Spread(4, 5, 6, 7, 8), 9, false, Map.of("c", 10L));
    Outcome outcome =
        new Outcome(
            entry,
            "",
            11,
            "",
            List.of(new long[] {12, 13}),
            List.of(List.of(new Segment("d", 14, 15, 16, 17))));

    assertThat(text(new JsonObject().withComponentsOf(outcome)))
        .isEqualToIgnoringWhitespace(
            """
            {"entry": {"name": "a", "job": "b", "machines": 1, "maxWords": 2, "totalWords": 3,
              "received": {"least": 4, "lowerQuartile": 5, "median": 6, "upperQuartile": 7, "most": 8},
              "millis": 9, "overflowed": false, "counts": {"c": 10}},
             "overflow": "", "demand": 11, "reread": "", "tallies": [[12, 13]],
             "outputs": [[{"file": "d", "offset": 14, "records": 15, "words": 16, "widest": 17}]]}
            """);
  }

  @Test
  void fieldsKeepTheirPlacesAndNullAddsNone() throws IOException {
    JsonObject json = new JsonObject().with("a", 1).with("c", 2.0).with("d", null);

    assertThat(text(json.withBehind("a", "b", 0.5).withBehind("a", "e", null).with("a", "x")))
        .isEqualTo("{\"a\":\"x\",\"b\":0.5,\"c\":2}");
  }

  private static String text(JsonObject json) throws IOException {
    return new String(json.compact(), UTF_8);
  }
}
