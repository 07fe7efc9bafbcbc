package org.deaworkbench.core.internal.followup;

import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.response.Deviation;

/** The parts of the difference between an actual result and the planned one. */
enum Cause {
  NOT_CARRIED_OUT(
      "notCarriedOut",
      "Not carried out",
      "The effect of inputs that differ from the plan.",
      Deviation::notCarriedOut),
  RESPONSE(
      "didNotRespond",
      "Did not respond",
      "The actual value, less what the real inputs and fixed factors should have given.",
      Deviation::response),
  CIRCUMSTANCES(
      "circumstances",
      "Circumstances",
      "The effect of the changes in the fixed factors.",
      Deviation::circumstances),
  BEYOND_FIT(
      "overpromised",
      "Overpromised",
      "What the second opinion expected of the plan, less what the plan promised.",
      Deviation::beyondFit);

  private final String key;
  private final String label;
  private final String description;
  private final ToDoubleFunction<Deviation> part;

  Cause(String key, String label, String description, ToDoubleFunction<Deviation> part) {
    this.key = key;
    this.label = label;
    this.description = description;
    this.part = part;
  }

  String key() {
    return key;
  }

  String label() {
    return label;
  }

  String description() {
    return description;
  }

  double of(Deviation deviation) {
    return part.applyAsDouble(deviation);
  }
}
