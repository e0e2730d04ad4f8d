package io.roundwise.internal.problems.mis;

/** A contender with a key that its program keeps between steps, such as a degree. */
record Candidate(long vertex, long status, long key) implements Contender<Candidate> {
  @Override
  public Candidate with(long newStatus) {
    return new Candidate(vertex, newStatus, key);
  }
}
