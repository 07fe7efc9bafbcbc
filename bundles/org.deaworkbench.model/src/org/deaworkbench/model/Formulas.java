package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.internal.formula.FormulaException;
import org.deaworkbench.model.internal.formula.Operation;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Study;

/**
 * The text of formulas. A study stores a column or an analysis in it as an ID in braces, so that
 * the formula survives a new name. A stored formula may also have plain names, as users write them.
 */
public final class Formulas {
  /** Before a dot, it says that a column is meant. */
  static final String COLUMN = Results.OBSERVED;

  /** Before a dot, it says that a figure of the result is meant. */
  static final String RESULT = "result";

  private Formulas() {}

  /** The formula as users read and write it. */
  public static String shown(String stored, Study study) {
    return WrittenNames.rewritten(
        stored,
        parts ->
            parts.stream()
                .map(
                    part ->
                        Stream.<Element>concat(
                                study.getFactors().stream(), study.getAnalyses().stream())
                            .filter(element -> part.equals("{" + element.getId() + "}"))
                            .findFirst()
                            .map(element -> quoted(Studies.name(element)))
                            .orElse(part))
                .toList());
  }

  /** The formula as a study should store it. */
  public static String stored(String written, Study study) {
    return stored(written, study, name -> named(name, study.getFactors()));
  }

  /** The same, where the caller knows which column a name means. */
  public static String stored(
      String written, Study study, Function<String, Optional<Factor>> columns) {
    return WrittenNames.rewritten(
        written,
        parts -> {
          List<String> stored = new ArrayList<>(parts);
          int last = parts.size() - 1;
          String first = WrittenNames.unquoted(parts.get(0));
          Optional<Analysis> analysis = last == 0 ? Optional.empty() : analysisNamed(first, study);
          analysis.flatMap(Formulas::braced).ifPresent(id -> stored.set(0, id));
          boolean endsInAFigure =
              last == 1 && (analysis.isPresent() || first.equals(RESULT) || first.startsWith("{"));
          if (!endsInAFigure) {
            columns
                .apply(WrittenNames.unquoted(parts.get(last)))
                .flatMap(Formulas::braced)
                .ifPresent(id -> stored.set(last, id));
          }
          return stored;
        });
  }

  /** The stored formula of {@code owner}, after the formula {@code renamed} has got a new name. */
  public static String afterRenaming(Formula owner, Formula renamed, String name) {
    Study study = Studies.of(owner).orElseThrow();
    return WrittenNames.rewritten(
        text(owner),
        parts -> {
          int last = parts.size() - 1;
          boolean sameAnalysis =
              last == 0
                  ? owner.eContainer() == renamed.eContainer()
                  : analysisNamed(WrittenNames.unquoted(shown(parts.get(0), study)), study)
                      .equals(Studies.analysisOf(renamed));
          return sameAnalysis && WrittenNames.unquoted(parts.get(last)).equals(renamed.getName())
              ? Stream.concat(parts.stream().limit(last), Stream.of(quoted(name))).toList()
              : parts;
        });
  }

  /** The names in a written formula that may be columns. */
  public static List<String> columnNames(String written) {
    return WrittenNames.in(written).stream()
        .map(parts -> ComputedColumns.columnName(new Term.Name(parts, 0)))
        .distinct()
        .toList();
  }

  /** A name as a formula must write it: in quotes, if it has spaces or signs. */
  public static String quoted(String name) {
    return WrittenNames.quoted(name);
  }

  /** The names of the functions. */
  public static List<String> functions() {
    return Operation.functions().stream().map(Operation::symbol).toList();
  }

  /** The other analyses whose results an analysis reads, in its formulas or by its kind. */
  public static List<Analysis> sources(Analysis analysis) {
    Set<Analysis> sources = new LinkedHashSet<>(AnalysisKinds.rules(analysis).sources(analysis));
    Studies.of(analysis)
        .ifPresent(
            study ->
                analysis.getFormulas().stream()
                    .flatMap(formula -> WrittenNames.in(shown(text(formula), study)).stream())
                    .filter(parts -> parts.size() > 1)
                    .flatMap(parts -> analysisNamed(parts.get(0), study).stream())
                    .filter(other -> other != analysis)
                    .forEach(sources::add));
    return List.copyOf(sources);
  }

  static String text(Formula formula) {
    return Objects.requireNonNullElse(formula.getText(), "");
  }

  static Optional<Analysis> analysisNamed(String name, Study study) {
    return name.equals(COLUMN) || name.equals(RESULT)
        ? Optional.empty()
        : study.getAnalyses().stream()
            .filter(analysis -> name.equals(analysis.getName()))
            .findFirst();
  }

  static Optional<Factor> named(String name, List<Factor> columns) {
    return named(name, columns, Studies::name);
  }

  /** The one with this very name, or else the only one that differs in letter case alone. */
  static <T> Optional<T> named(String name, List<T> candidates, Function<T, String> nameOf) {
    List<T> similar =
        candidates.stream().filter(each -> nameOf.apply(each).equalsIgnoreCase(name)).toList();
    return similar.stream()
        .filter(each -> similar.size() == 1 || nameOf.apply(each).equals(name))
        .findFirst();
  }

  /** Says that a name is not known, and which are. */
  static FormulaException unknown(Term.Name name, String kind, List<String> known) {
    int shown = 30;
    return new FormulaException(
        name.position(),
        "there is no "
            + kind
            + " '"
            + String.join(".", name.parts())
            + "'."
            + (known.isEmpty()
                ? ""
                : known.stream()
                    .limit(shown)
                    .collect(
                        Collectors.joining(
                            ", ", " It can use ", known.size() > shown ? " and more." : "."))));
  }

  private static Optional<String> braced(Element element) {
    return Optional.ofNullable(element.getId())
        .filter(id -> id.matches("[^{}]+"))
        .map(id -> "{" + id + "}");
  }
}
