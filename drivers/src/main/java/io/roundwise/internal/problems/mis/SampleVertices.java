package io.roundwise.internal.problems.mis;

import io.roundwise.internal.shared.HashBatch;
import io.roundwise.internal.shared.Sampled;
import io.roundwise.mpc.Index;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Finds an independent set under each hash of a batch, and the vertices that it rules out. Sampled
 * vertices go first, and among them those of the lower rate. The others follow in the order of
 * their hashes, which the proofs do not count on, and a vertex joins if it goes before all its
 * neighbours.
 */
record SampleVertices(HashBatch batch) implements Serializable {
  private static final long ALL = HashBatch.mask(member -> true);

  VertexProgram<Sampled, Index> program() {
    return NamedSteps.<Sampled, Index>gathering(
            Index.class, (a, b) -> new Index(a.value() | b.value()))
        .step("try hashes", this::losesTo, SampleVertices::join)
        .step(
            "find removed",
            (step, self, other, weight) -> new Index(other.mask()),
            (step, self, degree, joined) -> self.with(self.mask(), hashes(joined)))
        .build();
  }

  private @Nullable Index losesTo(long step, Sampled self, Sampled other, double weight) {
    return self.rate() == 0 || other.rate() == 0
        ? null
        : new Index(HashBatch.mask(member -> goesBefore(member, other, self)));
  }

  private static Sampled join(long step, Sampled self, long degree, @Nullable Index lost) {
    return self.with(self.rate() == 0 ? 0 : ALL & ~hashes(lost), 0);
  }

  private static long hashes(@Nullable Index mask) {
    return mask == null ? 0 : mask.value();
  }

  private boolean goesBefore(int member, Sampled a, Sampled b) {
    long first = place(member, a);
    long second = place(member, b);
    return first < second || (first == second && a.vertex() < b.vertex());
  }

  private long place(int member, Sampled vertex) {
    long hash = batch.hash(member, vertex.vertex());
    return hash < vertex.rate() ? vertex.rate() - HashBatch.RANGE : hash;
  }
}
