package io.roundwise.suite;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Space;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Works out the S that {@code list} prints for an algorithm, from the printed formula. */
public final class StatedSpace {
  private static final Pattern TOKEN = Pattern.compile("[\\d.]+|log|ln|sqrt|\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final ToDoubleFunction<String> variables;

  private StatedSpace(String formula, ToDoubleFunction<String> variables) {
    TOKEN.matcher(formula).results().map(MatchResult::group).forEach(tokens::add);
    this.variables = variables;
  }

  /** {@code auto} has no formula of its own, and gets the least S. */
  public static String formula(Problem<?, ?> problem, String algorithm) {
    return problem.algorithms().stream()
        .filter(each -> each.name().equals(algorithm))
        .map(each -> each.about().needs())
        .map(needs -> needs.formula())
        .findAny()
        .orElse(Long.toString(Space.FLOOR));
  }

  /** Tells whether {@code --space} takes the formula as it is. */
  public static boolean isAnOption(String formula) {
    return formula.matches("[\\d.]+n?");
  }

  public static long words(String formula, ToDoubleFunction<String> variables) {
    StatedSpace reader = new StatedSpace(formula, variables);
    double words = reader.sum();
    checkArgument(reader.tokens.isEmpty(), "cannot read %s", formula);
    return Math.max(Space.FLOOR, (long) Math.ceil(words));
  }

  private double sum() {
    return product() + (take("+") ? sum() : 0);
  }

  private double product() {
    double value = power();
    while (!tokens.isEmpty() && !tokens.peek().matches("[+)]")) {
      value = take("/") ? value / power() : value * power();
    }
    return value;
  }

  private double power() {
    double base = atom();
    return take("^") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    String token = tokens.remove();
    return switch (token) {
      case "(" -> {
        double inside = sum();
        checkArgument(take(")"));
        yield inside;
      }
      case "ln" -> Math.log(atom());
      case "log" -> Math.log(atom()) / Math.log(2);
      case "sqrt" -> Math.sqrt(atom());
      default ->
          Character.isLetter(token.charAt(0))
              ? variables.applyAsDouble(token)
              : Double.parseDouble(token);
    };
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }
}
