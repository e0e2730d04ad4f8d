package io.roundwise.internal.problems.weighted;

import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * Turns any prices into a fractional cover, and then lowers them. An edge's two ends share out its
 * surplus or its deficit, and each vertex moves as far as its tightest edge allows. A vertex of
 * high degree covers more for its price, so it takes most of a deficit and little of a surplus.
 */
final class PriceBargaining {
  private PriceBargaining() {}

  record Discount(double amount) {}

  static double discount(
      double price, long degree, double otherPrice, long otherDegree, double weight) {
    double surplus = (price - weight) + otherPrice;
    double ratio =
        surplus < 0
            ? (double) otherDegree / (double) degree
            : (double) degree / (double) otherDegree;
    return surplus / (1 + ratio * ratio);
  }

  static VertexProgram<Price, Discount> program() {
    return NamedSteps.<Price, Discount>gathering(
            Discount.class, (a, b) -> new Discount(Math.min(a.amount, b.amount)))
        .step("bargain prices", PriceBargaining::allowed, PriceBargaining::bargain)
        .build();
  }

  private static Discount allowed(long step, Price self, Price other, double weight) {
    return new Discount(
        discount(self.price(), self.degree(), other.price(), other.degree(), weight));
  }

  private static Price bargain(long step, Price self, long degree, @Nullable Discount discount) {
    return new Price(
        self.vertex(), discount == null ? 0 : lowered(self.price(), discount.amount), degree);
  }

  static double lowered(double price, double discount) {
    return Math.max(0, Math.min(Double.MAX_VALUE, price - discount));
  }
}
