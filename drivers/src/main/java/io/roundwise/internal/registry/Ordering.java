package io.roundwise.internal.registry;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.checks.OrderCheck;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.NumberFiles;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.TopK;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The commands {@code sort} and {@code top-k}.
 *
 * @param k how many of the largest numbers to keep, or empty to sort them all
 */
public record Ordering(OptionalLong k) {
  public static final String SORT = "sort";
  public static final String TOP_K = "top-k";
  public static final ImmutableList<String> ALGORITHMS = ImmutableList.of(Auto.NAME, "sample");

  /** Throws an {@link InputException} unless k is given to just the command that takes it. */
  public static Ordering of(String command, @Nullable Long k) {
    if (command.equals(TOP_K) ? k == null || k < 1 : k != null) {
      throw new InputException(
          command.equals(TOP_K) ? "top-k needs a positive -k" : "only top-k takes -k");
    }
    return new Ordering(k == null ? OptionalLong.empty() : OptionalLong.of(k));
  }

  /** Only {@code auto} may skip sampling when the numbers fit, or when k is small. */
  public Solution solve(
      Engine engine, List<InputFile> files, ReadOptions options, String algorithm, boolean verify) {
    Dataset<Record> numbers = NumberFiles.read(engine, files, options).input();
    engine.requireSpace(Math.min(numbers.words(), Space.FLOOR), "sorting");
    boolean named = !algorithm.equals(Auto.NAME);
    boolean byTree = k.isPresent() && !named && TopK.fitsATree(engine, numbers, k.getAsLong());
    String ran =
        byTree ? "converge-cast" : !named && engine.fits(numbers) ? "one machine" : "sample";
    Dataset<Record> answer;
    if (byTree) {
      answer = TopK.largest(engine, numbers, k.getAsLong());
    } else {
      Dataset<Record> sorted =
          named ? Sort.bySampling(engine, numbers) : Sort.ascending(engine, numbers);
      answer = k.isEmpty() ? sorted : TopK.ofSorted(engine, sorted, k.getAsLong());
    }
    if (!named) {
      engine.explain(
          "Chose %s, because %s."
              .formatted(
                  ran,
                  byTree
                      ? "a machine holds twice k numbers"
                      : engine.fits(numbers) ? "the numbers fit" : "the numbers exceed S"));
    }
    if (verify) {
      Problem.announce(engine, OrderCheck.run(engine, numbers, answer, k), Long::toString);
    }
    return new Solution(ran, NumberFiles.write(engine, answer));
  }

  public void verify(Engine engine, List<InputFile> files, ReadOptions options) {
    NumberFiles.Numbered read = NumberFiles.read(engine, files, options);
    Problem.announce(
        engine, OrderCheck.run(engine, read.input(), read.answer(), k), Long::toString);
  }
}
