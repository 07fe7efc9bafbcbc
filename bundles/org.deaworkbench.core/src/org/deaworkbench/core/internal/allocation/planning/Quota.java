package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;

/** A zero-sum plan's new total, beside what the units need of it at today's best practice. */
public record Quota(String factor, double total, double need) {
  public static Quota of(FoundPlan found, ZeroSumMethod method) {
    return new Quota(
        found.data().factorName(method.factor()),
        found.data().total(method.factor()) + found.total(method.factor()),
        Arrays.stream(method.needs()).sorted().sum());
  }

  public double shortfall() {
    return total < need * (1 - Tolerances.EQUALITY) ? need - total : 0;
  }

  public String inWords() {
    String opening = "The new total of " + factor + ", " + Decimals.readable(total) + ", is ";
    String needed =
        " the " + Decimals.readable(need) + " that the units need at today's best practice";
    return shortfall() > 0
        ? opening
            + Decimals.readable(shortfall())
            + " ("
            + Words.percent(shortfall() / need)
            + ") below"
            + needed
            + ", so the plan asks for more than any of them has achieved."
        : opening + Words.percent(Math.max(0, total / need - 1)) + " above" + needed + ".";
  }
}
