package io.roundwise.internal.problems.cover;

class CompressedPeelingCoverTest extends CoverSuite {
  CompressedPeelingCoverTest() {
    super("compressed-peeling");
  }

  @Override
  protected String tightSpace() {
    return "4000";
  }
}
