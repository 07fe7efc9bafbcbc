package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Calculation;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.FormulaValues;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.ecore.EObject;

/** What a formula that is being typed can use, and what it would give. */
public final class FormulaPreview {
  private static final int SHOWN_UNITS = 3;

  private final Session session;
  private final EObject owner;

  /** {@code owner} is a computed column, or a formula after an analysis. */
  public FormulaPreview(Session session, EObject owner) {
    this.session = session;
    this.owner = owner;
  }

  /** The names, as it must write them. */
  public List<String> names() {
    List<String> columns =
        session.study().getFactors().stream()
            .filter(column -> column != owner)
            .map(Studies::name)
            .map(Formulas::quoted)
            .toList();
    if (!(owner instanceof Formula formula)) {
      return columns;
    }
    Stream<String> ofResult;
    try {
      ofResult =
          calculation(formula, List.of()).stream()
              .flatMap(calculation -> calculation.names().stream());
    } catch (InvalidInputException e) {
      // The last result has units that have been deleted since.
      ofResult = Stream.empty();
    }
    return Stream.of(
            earlier(formula).stream().map(other -> Formulas.quoted(Labels.text(other.getName()))),
            columns.stream(),
            ofResult,
            session.study().getAnalyses().stream()
                .filter(other -> other != formula.eContainer())
                .map(other -> Formulas.quoted(Studies.name(other)) + "."))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** The first units' values, or what is wrong. */
  public String of(String written) {
    if (written.isBlank() || Studies.of(owner).isEmpty()) {
      return "";
    }
    try {
      if (owner instanceof Formula formula) {
        return calculation(formula, earlier(formula))
            .map(
                calculation ->
                    (session.runs().isStale((Analysis) formula.eContainer())
                            ? "With the last result: "
                            : "")
                        + inWords(calculation.add(Labels.text(formula.getName()), written)))
            .orElse("Its first values show here once the analysis has run.");
      }
      return inWords(Definitions.tried((Factor) owner, written));
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }

  private Optional<Calculation> calculation(Formula formula, List<Formula> earlier) {
    Analysis analysis = (Analysis) formula.eContainer();
    return session
        .runs()
        .result(analysis)
        .map(
            result -> {
              Calculation calculation = new Calculation(analysis, result, session.runs()::result);
              earlier.forEach(
                  other ->
                      calculation.add(Labels.text(other.getName()), Labels.text(other.getText())));
              return calculation;
            });
  }

  private static List<Formula> earlier(Formula formula) {
    List<Formula> all = ((Analysis) formula.eContainer()).getFormulas();
    return all.subList(0, all.indexOf(formula));
  }

  private static String inWords(FormulaValues found) {
    List<Unit> units = found.units();
    int[] empty =
        IntStream.range(0, units.size()).filter(row -> Double.isNaN(found.values()[row])).toArray();
    return IntStream.range(0, units.size())
            .filter(row -> !Double.isNaN(found.values()[row]))
            .limit(SHOWN_UNITS)
            .mapToObj(
                row ->
                    Studies.label(units.get(row))
                        + ": "
                        + Decimals.significant(found.values()[row], 4))
            .collect(Collectors.joining(";  "))
        + (units.size() - empty.length > SHOWN_UNITS ? ";  ..." : "")
        + (empty.length == 0
            ? ""
            : (empty.length < units.size() ? "\n" : "")
                + "No value for "
                + Studies.label(units.get(empty[0]))
                + (empty.length > 1 ? " and " + Decimals.readable(empty.length - 1) + " more" : "")
                + ", because "
                + found.reason().apply(empty[0])
                + ".");
  }
}
