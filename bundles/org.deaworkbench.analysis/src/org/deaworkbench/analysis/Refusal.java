package org.deaworkbench.analysis;

/** The data or the settings are outside what a model is defined for. The message says why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
