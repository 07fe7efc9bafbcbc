package org.deaworkbench.core.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.ProportionalColumns;
import org.deaworkbench.analysis.screening.Patterns;
import org.deaworkbench.analysis.screening.Suspect;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Dynamic;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Network;

/** What every run says of data that may be wrong, since one slip sets the standard for all. */
public final class DataWarnings {
  private static final int MOST_NAMED = 20;

  private DataWarnings() {}

  /**
   * Of the suspects, those are named that the result has as a peer, or all if it lists no peers.
   */
  public static List<String> of(Run run, Analysis analysis, Result result) {
    List<String> warnings = new ArrayList<>(ofZeros(run));
    ofRounding(run, analysis).ifPresent(warnings::add);
    List<Suspect> suspects = Suspect.findAll(run.dataset());
    Optional<Set<String>> peers =
        suspects.isEmpty()
            ? Optional.empty()
            : peersOfOthers(run.result().covered().dataset(), result);
    List<Suspect> named =
        suspects.stream()
            .filter(
                suspect ->
                    peers.isEmpty() || peers.get().contains(run.dataset().unitName(suspect.unit())))
            .toList();
    if (!named.isEmpty()) {
      List<String> more =
          named.stream().skip(1).map(suspect -> run.data().label(suspect.unit())).toList();
      warnings.add(
          "Unit '"
              + run.data().label(named.get(0).unit())
              + "' "
              + (peers.isPresent() ? "is a peer of others" : "may set the standard for others")
              + ", and its figures are suspect: "
              + figures(run.dataset(), named.get(0))
              + " is "
              + Decimals.fixed(named.get(0).times(), 0)
              + " times the median ratio."
              + (more.isEmpty() ? "" : " The same goes for " + Words.list(more) + ".")
              + " To see what that does to the scores, "
              + run.wording().checkData()
              + ".");
    }
    return warnings;
  }

  private static Optional<String> ofRounding(Run run, Analysis analysis) {
    List<Factor> factors = new ArrayList<>(run.factors());
    if (analysis instanceof Network network) {
      factors.addAll(network.getIntermediates());
      network.getLinks().forEach(link -> factors.add(link.getColumn()));
    } else if (analysis instanceof Dynamic dynamic) {
      dynamic.getCarryOvers().forEach(carryOver -> factors.add(carryOver.getColumn()));
    }
    List<String> pairs = new ArrayList<>();
    for (int later = 0; later < factors.size(); later++) {
      Factor factor = factors.get(later);
      factors.subList(0, later).stream()
          .filter(
              earlier ->
                  ProportionalColumns.differByRounding(
                      run.units().size(), values(run, factor), values(run, earlier)))
          .findFirst()
          .ifPresent(
              earlier -> pairs.add(factor.getName() + " is proportional to " + earlier.getName()));
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In these data, "
                + Words.list(pairs)
                + " but for rounding. The last digits can then decide a score or a target. Leave"
                + " out one column of each pair.");
  }

  private static IntToDoubleFunction values(Run run, Factor factor) {
    return unit -> Studies.value(run.units().get(unit), factor).orElse(Double.NaN);
  }

  /** The units that use nothing, and those that make nothing. */
  public static List<String> ofZeros(Run run) {
    StudyData data = run.data();
    List<String> warnings = new ArrayList<>();
    List<String> free =
        data.labels(unit -> Patterns.makesSomethingFromNothing(data.dataset(), unit));
    if (!free.isEmpty()) {
      warnings.add(
          data.share(free.size(), "makes", "make")
              + " output from no input at all"
              + Words.naming(free)
              + " Against that, any use of inputs looks wasteful. Is a 0 a missing value? If so, "
              + leavingOut(run, unit -> Patterns.makesSomethingFromNothing(data.dataset(), unit))
              + ".");
    }
    List<String> idle = data.labels(unit -> Patterns.makesNothing(data.dataset(), unit));
    if (!idle.isEmpty()) {
      warnings.add(
          data.share(idle.size(), "makes", "make")
              + " no output at all"
              + Words.naming(idle)
              + " Is a 0 a missing value?");
    }
    return warnings;
  }

  private static String leavingOut(Run run, IntPredicate test) {
    List<String> names =
        run.data().positions().stream()
            .filter(test::test)
            .map(row -> Studies.name(run.units().get(row)))
            .distinct()
            .toList();
    boolean fit =
        names.size() <= MOST_NAMED && names.stream().noneMatch(name -> name.contains(","));
    return run.wording().leaveOut(fit ? names : List.of());
  }

  /** As in "sales 294 for staff 2". */
  public static String figures(Dataset data, Suspect suspect) {
    return data.factorName(suspect.output())
        + " "
        + Decimals.readable(data.value(suspect.unit(), suspect.output()))
        + " for "
        + data.factorName(suspect.input())
        + " "
        + Decimals.readable(data.value(suspect.unit(), suspect.input()));
  }

  private static Optional<Set<String>> peersOfOthers(Dataset data, Result result) {
    return Results.column(result, "peers")
        .filter(SharesColumn.class::isInstance)
        .map(column -> ((SharesColumn) column).getValues())
        .map(rows -> peersOfOthers(data, rows));
  }

  private static Set<String> peersOfOthers(Dataset data, List<Values> rows) {
    Set<String> peers = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      for (String peer : rows.get(row).keys()) {
        if (!peer.equals(data.unitName(row))) {
          peers.add(peer);
        }
      }
    }
    return peers;
  }
}
