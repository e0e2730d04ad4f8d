package io.roundwise.internal.cli;

import io.roundwise.internal.phrases.Phrases;
import java.io.PrintWriter;
import java.util.List;

/** Where a command speaks: the summary goes to {@code out}, and progress to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err) {
  void summarise(List<String> summary, String output) {
    summary.forEach(out::println);
    out.println("The result is in " + Phrases.printable(output));
  }
}
