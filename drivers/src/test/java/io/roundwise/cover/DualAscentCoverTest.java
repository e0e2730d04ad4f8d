package io.roundwise.cover;

class DualAscentCoverTest extends CoverSuite {
  DualAscentCoverTest() {
    super("dual-ascent");
  }

  @Override
  protected String tightSpace() {
    return "4n";
  }
}
