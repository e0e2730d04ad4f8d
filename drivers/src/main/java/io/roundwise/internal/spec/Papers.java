package io.roundwise.internal.spec;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.internal.shared.DegreeReduction;

/** The sources and the descriptions that several problems list. */
public final class Papers {
  public static final String GGKMR = "Ghaffari, Gouleakis, Konrad, Mitrovic and Rubinfeld 2018";
  public static final String FGG = "Fischer, Giliberti and Grunau 2023";
  public static final String NOTES = "Ghaffari, Massively Parallel Algorithms, section ";
  public static final String MATULA = "Matula and Beck 1983";

  public static final Regime.Needs SKETCH_SPACE =
      Regime.NEAR_LINEAR.from("5n (log n + 2)^2").oftenLess();

  /** The constant of {@link #degreeReduction}. */
  public static final Constant SLACK = slack(DegreeReduction.DEFAULT_SLACK);

  private Papers() {}

  /** Returns the constant of a method that peels layers. */
  public static Constant slack(double usual) {
    return Constant.real("slack", usual, 2.1, 1000, "the layers' out-degree over the density");
  }

  public static Algorithm.Description filtering(String space) {
    return named("filtering", "Lattanzi, Moseley, Suri and Vassilvitskii 2011")
        .needing(Regime.SUPERLINEAR.from(space))
        .takes("O(1/e) rounds at S = n^(1+e)");
  }

  public static Algorithm.Description elimination(String fallback) {
    return named("elimination", "after Park, Park, Myaeng and Kang 2020")
        .takes("up to O(log m) iterations of 1 round, then if need be " + fallback)
        .gives(Algorithm.EXACT);
  }

  public static Algorithm.Description luby() {
    return named("luby", "Luby 1986").takes("O(log n) phases");
  }

  public static Algorithm.Description lowDegree() {
    return named("low-degree", "after Luby 1986")
        .takes("phases that put low degrees first, until the rest fits one machine");
  }

  public static Algorithm.Description degreeReduction() {
    return named("degree-reduction", "Brandt, Fischer and Uitto 2018")
        .takes("O(log n) compressed steps per phase, then luby")
        .gives("maximal")
        .inThePaper("O(log log D) phases of O(log log n) rounds")
        .with(SLACK);
  }

  public static Algorithm.Description deterministic() {
    return named("deterministic", FGG)
        .takes("O(log n) phases without luck, then at a low arboricity O(log n) compressed steps")
        .gives("maximal")
        .inThePaper("O(log log n + log(arboricity)) rounds");
  }
}
