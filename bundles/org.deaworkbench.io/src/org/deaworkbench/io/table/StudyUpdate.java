package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Ids;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Gives a study the data of a table. Units and columns are matched by name, never by position. */
public final class StudyUpdate {
  private static final int MOST_NAMED = 8;

  /**
   * The table is added to the study, and replaces only its own periods.
   *
   * @param period of the table's rows; empty if they have their own
   * @param earlier of the study's rows; empty if they have their own
   */
  public record Addition(String period, String earlier) {}

  /** Rows need a period, and the user must name it. */
  public static final class PeriodLacking extends InvalidInputException {
    private static final long serialVersionUID = 1L;
    private final boolean ofStudy;

    PeriodLacking(String message, boolean ofStudy) {
      super(message);
      this.ofStudy = ofStudy;
    }

    /** Whether those are the study's rows, and not the table's. */
    public boolean isOfStudy() {
      return ofStudy;
    }
  }

  /** A unit's name, and its period. */
  private record Key(String name, String period) {
    static Key of(Unit unit) {
      return new Key(Studies.name(unit), Studies.period(unit));
    }
  }

  private final Study study;
  private final FreshRows fresh;
  private final List<Unit> added = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final Set<Unit> gone = new LinkedHashSet<>();
  private final Set<Unit> changed = new HashSet<>();
  private final List<Problem> errors;

  /**
   * Changes the study, so a preview needs a copy.
   *
   * @throws InvalidInputException if the table can't be read or matched
   */
  public StudyUpdate(Study study, TableSource source, Optional<Addition> addition) {
    this.study = study;
    fresh = FreshRows.read(study, source);
    givePeriods(addition);
    Set<String> before =
        Validation.of(study).stream().map(Problem::message).collect(Collectors.toSet());
    Map<Analysis, List<Unit>> chosen =
        study.getAnalyses().stream()
            .collect(
                Collectors.toMap(analysis -> analysis, analysis -> Selection.of(analysis).units()));
    takeRows(addition.isPresent());
    chosen.forEach(this::followLastPeriod);
    study.getAnalyses().forEach(this::forgetGoneUnits);
    fresh.source().storeIn(study);
    Definitions.refresh(study);
    errors =
        Validation.of(study).stream()
            .filter(problem -> problem.isError() && !before.contains(problem.message()))
            .toList();
  }

  /** Whether the table had anything that the study lacked. */
  public boolean changesData() {
    return !added.isEmpty() || !gone.isEmpty() || !changes.isEmpty();
  }

  /** As in {@link ImportAdvice#keepsRows}. */
  public boolean keepsRows() {
    return fresh.keepsRows();
  }

  /** What was assumed or passed over in reading. */
  public List<Message> warnings() {
    return fresh.warnings();
  }

  /** What is new, gone and changed, and what that does to the analyses; a line for each. */
  public List<String> summary() {
    return Stream.of(
            changesData()
                ? List.<String>of()
                : List.of("The table has the same data as the study."),
            line("New", added.stream().map(Studies::label).toList(), ", "),
            line("Gone", gone.stream().map(Studies::label).toList(), ", "),
            line("Changed values", changes, "; "),
            line("Pins, bounds and other settings", settings, "; "),
            line("Columns that the study does not take", fresh.unused(), ", "),
            line(
                "New errors",
                errors.stream().map(error -> StringUtils.stripEnd(error.message(), ".")).toList(),
                "; "))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> line(String title, List<String> items, String between) {
    return items.isEmpty()
        ? List.of()
        : List.of(
            title
                + " ("
                + Decimals.readable(items.size())
                + "): "
                + String.join(between, items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? between + "and more." : "."));
  }

  private void givePeriods(Optional<Addition> addition) {
    addition.ifPresent(
        labels -> {
          label(fresh.units(), labels.period(), false);
          label(study.getUnits(), labels.earlier(), true);
        });
    List<String> periods = Periods.of(study);
    if (fresh.units().stream().allMatch(unit -> Studies.period(unit).isEmpty())) {
      if (periods.size() > 1) {
        throw new PeriodLacking(
            "The study has several periods, and the table has none. Add it as a period, and name"
                + " that.",
            false);
      }
      periods.forEach(period -> fresh.units().forEach(unit -> unit.setPeriod(period)));
    }
  }

  private static void label(List<Unit> units, String period, boolean ofStudy) {
    for (Unit unit : units) {
      if (Studies.period(unit).isEmpty() && period.isBlank()) {
        throw new PeriodLacking(
            (ofStudy ? "The study's" : "The table's")
                + " rows have no period. Name it, such as 2025.",
            ofStudy);
      } else if (Studies.period(unit).isEmpty()) {
        unit.setPeriod(period.strip());
      }
    }
  }

  /** The rows that stay come first, and then the table's in its own order. */
  private void takeRows(boolean adding) {
    Map<Key, Unit> known = new HashMap<>();
    study.getUnits().forEach(unit -> known.putIfAbsent(Key.of(unit), unit));
    Ids ids = new Ids(study);
    Set<Unit> read = new LinkedHashSet<>();
    for (Unit row : fresh.units()) {
      Unit unit = known.computeIfAbsent(Key.of(row), key -> newUnit(row, ids));
      takeCells(row, unit);
      read.add(unit);
    }
    Set<String> periods = read.stream().map(Studies::period).collect(Collectors.toSet());
    // A reference comes from another table.
    Predicate<Unit> stays =
        study.getAnalyses().stream()
            .filter(Efficiency.class::isInstance)
            .map(analysis -> ((Efficiency) analysis).getReference())
            .filter(conditions -> !conditions.isEmpty())
            .map(Selection::meeting)
            .reduce(unit -> adding && !periods.contains(Studies.period(unit)), Predicate::or);
    List<Unit> rows = new ArrayList<>();
    study.getUnits().stream()
        .filter(unit -> !read.contains(unit))
        .forEach(unit -> (stays.test(unit) ? rows : gone).add(unit));
    rows.addAll(read);
    study.getUnits().clear();
    ((InternalEList<Unit>) study.getUnits()).addAllUnique(rows);
    if (!study.getPeriodOrder().isEmpty()) {
      Periods.of(study).stream()
          .filter(period -> !study.getPeriodOrder().contains(period))
          .forEach(study.getPeriodOrder()::add);
    }
  }

  private Unit newUnit(Unit row, Ids ids) {
    Unit unit = StudyFactory.eINSTANCE.createUnit();
    unit.setName(row.getName());
    unit.setPeriod(row.getPeriod());
    unit.setId(ids.next(unit));
    added.add(unit);
    return unit;
  }

  private void takeCells(Unit row, Unit unit) {
    fresh
        .factors()
        .forEach(
            (own, read) -> {
              OptionalDouble value = Studies.value(row, read);
              note(unit, own, text(Studies.value(unit, own)), text(value));
              unit.setValues(Studies.values(unit).with(own.getId(), value));
            });
    fresh
        .attributes()
        .forEach(
            (own, read) -> {
              note(unit, own, Studies.text(unit, own), Studies.text(row, read));
              unit.setTexts(Studies.texts(unit).with(own.getId(), Studies.text(row, read)));
            });
  }

  private void note(Unit unit, Element column, String before, String after) {
    if (unit.eContainer() != null && !before.equals(after)) {
      changed.add(unit);
      changes.add(
          Studies.label(unit)
              + ", "
              + column.getName()
              + ": "
              + StringUtils.defaultIfEmpty(before, "none")
              + " to "
              + StringUtils.defaultIfEmpty(after, "none"));
    }
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? Decimals.exact(value.getAsDouble()) : "";
  }

  /** A plan is about the last period, so its pins and what it leaves out move on with that. */
  private void followLastPeriod(Analysis analysis, List<Unit> before) {
    if (Selection.of(analysis).history().isEmpty()) {
      return;
    }
    Set<String> without =
        analysis.getWithout().stream().map(Studies::name).collect(Collectors.toSet());
    added.stream()
        .filter(unit -> without.contains(unit.getName()))
        .forEach(analysis.getWithout()::add);
    Map<String, Unit> last =
        Selection.of(analysis).units().stream()
            .collect(Collectors.toMap(Studies::name, unit -> unit, (one, other) -> one));
    for (Bound bound : analysis instanceof Allocation plan ? plan.getBounds() : List.<Bound>of()) {
      Optional.ofNullable(bound.getUnit())
          .filter(before::contains)
          .map(unit -> last.get(unit.getName()))
          .filter(unit -> unit != bound.getUnit())
          .ifPresent(
              unit -> {
                settings.add(
                    place(bound, analysis, bound.getUnit()) + " moves to " + Studies.period(unit));
                bound.setUnit(unit);
              });
    }
  }

  /** Left behind, a unit's bound would bind all units. */
  private void forgetGoneUnits(Analysis analysis) {
    if (analysis instanceof UnknownAnalysis && !gone.isEmpty()) {
      throw new InvalidInputException(
          "Units would go, and '"
              + analysis.getName()
              + "' may name them, but its plug-in is not installed. Install it, or remove that"
              + " analysis first.");
    }
    for (EObject row : List.copyOf(analysis.eContents())) {
      List<Unit> named =
          List.copyOf(
              EcoreUtil.getObjectsByType(row.eCrossReferences(), StudyPackage.Literals.UNIT));
      named.stream()
          .filter(gone::contains)
          .findFirst()
          .ifPresentOrElse(
              unit -> {
                settings.add(place(row, analysis, unit) + " is removed");
                EcoreUtil.remove(row);
              },
              () ->
                  named.stream()
                      .filter(changed::contains)
                      .findFirst()
                      .ifPresent(
                          unit ->
                              settings.add(
                                  place(row, analysis, unit) + " stays, with new values")));
    }
    for (EReference setting : analysis.eClass().getEAllReferences()) {
      if (analysis.eGet(setting) instanceof List<?> many) {
        many.removeAll(gone);
      } else if (gone.contains(analysis.eGet(setting))) {
        analysis.eUnset(setting);
      }
    }
  }

  private static String place(EObject row, Analysis analysis, Unit unit) {
    String what =
        row instanceof Bound bound && bound.getFactor() != null
            ? (Objects.equals(bound.getLower(), bound.getUpper()) ? "pin" : "bound")
                + " of "
                + bound.getFactor().getName()
            : row.eClass().getName().toLowerCase(Locale.ROOT);
    return "in '" + analysis.getName() + "', the " + what + " for " + Studies.label(unit);
  }
}
