package org.deaworkbench.promises.replay;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;

/** All that may differ from one release's recordings. */
record Allowances(List<Allowance> entries) {
  static Allowances parse(String json) {
    return new Allowances(List.of(new Gson().fromJson(json, Allowance[].class)));
  }

  /** The differences that no entry covers. */
  List<Difference> breaks(Command command, List<Difference> differences) {
    return differences.stream()
        .filter(
            difference -> entries.stream().noneMatch(entry -> entry.covers(command, difference)))
        .toList();
  }

  /** Corrections that cover no difference, and so could only hide a later fault. */
  List<Allowance> idleCorrections(Map<Command, List<Difference>> differences) {
    return entries.stream()
        .filter(entry -> entry.kind() == Allowance.Kind.CORRECTED)
        .filter(
            entry ->
                differences.keySet().stream()
                    .noneMatch(
                        command ->
                            differences.get(command).stream()
                                .anyMatch(difference -> entry.covers(command, difference))))
        .toList();
  }
}
