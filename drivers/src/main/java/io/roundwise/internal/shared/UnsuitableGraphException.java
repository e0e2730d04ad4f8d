package io.roundwise.internal.shared;

import io.roundwise.mpc.RunException;

/** The graph is not of the kind that an algorithm takes. */
public final class UnsuitableGraphException extends RunException {

  private final String template;
  private final long a;
  private final long b;

  public UnsuitableGraphException(String reason) {
    this(reason, 0, 0);
  }

  /** In the template, {a} and {b} stand for the vertices. */
  public UnsuitableGraphException(String template, long a, long b) {
    super(template.replace("{a}", Long.toString(a)).replace("{b}", Long.toString(b)));
    this.template = template;
    this.a = a;
    this.b = b;
  }

  public String template() {
    return template;
  }

  public long a() {
    return a;
  }

  public long b() {
    return b;
  }
}
