package io.roundwise.internal.html;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A chart's vertical axis. */
public record Scale(double bottom, double top, boolean logarithmic, DoubleFunction<String> label) {
  private static final int MOST_TICKS = 5;

  /** A curve that falls by more than this factor is drawn on a logarithmic scale. */
  private static final double WIDE_RANGE = 200;

  /** Ends at a round value that is not below the largest one. */
  public static Scale linear(double largest) {
    double step = roundStep((largest > 0 ? largest : 1) / MOST_TICKS);
    return upTo(Math.ceil(largest / step) * step);
  }

  public static Scale upTo(double top) {
    return new Scale(0, top > 0 ? top : 1, /* logarithmic= */ false, Units::brief);
  }

  /** Values from 0 to 1 lie at the bottom. */
  public static Scale logarithmic(double top) {
    return new Scale(0, Math.max(10, top), /* logarithmic= */ true, Units::brief);
  }

  public static Scale fitting(double least, double most) {
    if (least < 0) {
      return new Scale(least, Math.max(0, most), /* logarithmic= */ false, Units::brief);
    }
    return most > WIDE_RANGE * Math.max(1, least) ? logarithmic(most) : linear(most);
  }

  public Scale labelled(DoubleFunction<String> other) {
    return new Scale(bottom, top, logarithmic, other);
  }

  /** Returns how far down the chart a value lies, from 0 to 1. */
  double depth(double value) {
    return 1
        - (logarithmic ? Math.log1p(value) / Math.log1p(top) : (value - bottom) / (top - bottom));
  }

  /** Returns round values, from the bottom up. */
  List<Double> ticks() {
    if (logarithmic) {
      double factor = Math.pow(10, Math.ceil(Math.log10(top) / MOST_TICKS));
      return Stream.iterate(0.0, tick -> tick <= top, tick -> Math.max(1, tick) * factor).toList();
    }
    double step = roundStep((top - bottom) / MOST_TICKS);
    return LongStream.rangeClosed(
            (long) Math.ceil(bottom / step), (long) Math.floor(top / step + 1e-9))
        .limit(MOST_TICKS + 1)
        .mapToObj(tick -> (double) tick * step)
        .toList();
  }

  /**
   * Returns the least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is not below the
   * given.
   */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }
}
