package org.deaworkbench.ui.internal.data;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;

/**
 * Pastes a block of cells as one undoable edit, adding units where it runs past the last. A block
 * with a header row, pasted on the names, goes to the columns by name and adds the factors that are
 * new. Rows with names and values go to the units of those names.
 */
final class CellPaste {
  private static final boolean POINT_IS_USUAL =
      DecimalFormatSymbols.getInstance().getDecimalSeparator() == '.';

  private final Session session;
  private final StudySheet sheet;
  private final int firstRow;
  private final int firstColumn;
  private final CompoundCommand command = new CompoundCommand("Paste");
  private final Map<Integer, Factor> factors = new LinkedHashMap<>();
  private final Map<Integer, Attribute> attributes = new LinkedHashMap<>();
  private CellBlock block;

  CellPaste(Session session, StudySheet sheet, String text, int row, int column) {
    this.session = session;
    this.sheet = sheet;
    firstRow = row;
    firstColumn = column;
    block = CellBlock.parse(text);
  }

  /**
   * Changes nothing unless every cell can be used.
   *
   * @param ask settles what 1,234 means, or cancels
   * @throws InvalidInputException naming the cells at fault
   */
  void run(Supplier<Optional<DecimalMark>> ask) {
    if (block.rows() == 0) {
      return;
    }
    findFactors();
    int[] columns = factors.keySet().stream().mapToInt(Integer::intValue).toArray();
    boolean ambiguous = block.isAmbiguous(columns, POINT_IS_USUAL);
    Optional<DecimalMark> mark = ambiguous ? ask.get() : Optional.empty();
    if (ambiguous && mark.isEmpty()) {
      return;
    }
    double[][] numbers = block.numbers(columns, mark, POINT_IS_USUAL);
    List<Optional<Unit>> targets = targets();
    List<Unit> added = new ArrayList<>();
    for (int row = 0; row < block.rows(); row++) {
      Unit unit = targets.get(row).orElseGet(StudyFactory.eINSTANCE::createUnit);
      if (targets.get(row).isEmpty()) {
        unit.setName("Unit " + (firstRow + row + 1));
        added.add(unit);
      }
      for (int column = firstColumn;
          column < Math.min(sheet.firstFactor(), firstColumn + block.columns());
          column++) {
        set(unit, StudySheet.textSetting(column), block.cell(row, column - firstColumn));
      }
      Values values = Studies.values(unit);
      for (int i = 0; i < columns.length; i++) {
        values = values.with(factors.get(columns[i]).getId(), OptionalDouble.of(numbers[i][row]));
      }
      set(unit, Literals.UNIT__VALUES, values);
      if (!attributes.isEmpty()) {
        set(unit, Literals.UNIT__TEXTS, texts(unit, row));
      }
    }
    if (sheet.rows().size() + added.size() > SizeLimits.UNITS
        || session.study().getFactors().size()
                + factors.values().stream().filter(factor -> factor.eContainer() == null).count()
            > SizeLimits.FACTORS) {
      throw new InvalidInputException(
          "A study holds at most "
              + Decimals.readable(SizeLimits.UNITS)
              + " units and "
              + SizeLimits.FACTORS
              + " factors.");
    }
    command.append(
        new Edits(session).adding("Paste", session.study(), Literals.STUDY__UNITS, added));
    session.execute(command);
  }

  /** The unit that each row of the block goes to; empty for a new one. */
  private List<Optional<Unit>> targets() {
    List<Optional<Unit>> byPosition =
        IntStream.range(firstRow, firstRow + block.rows())
            .mapToObj(
                row ->
                    row < sheet.rows().size()
                        ? Optional.of(sheet.rows().get(row))
                        : Optional.<Unit>empty())
            .toList();
    if (firstColumn > 0 || block.columns() <= sheet.firstFactor()) {
      return byPosition;
    }
    boolean periods = sheet.firstFactor() > 1;
    Map<List<String>, Unit> known = new HashMap<>();
    sheet
        .rows()
        .forEach(
            unit ->
                known.putIfAbsent(
                    List.of(Studies.name(unit), periods ? Studies.period(unit) : ""), unit));
    List<Optional<Unit>> byName =
        IntStream.range(0, block.rows())
            .mapToObj(
                row ->
                    Optional.ofNullable(
                        known.remove(
                            List.of(block.cell(row, 0), periods ? block.cell(row, 1) : ""))))
            .toList();
    // By position, a pin or a bound would pass to whichever unit took its row.
    Set<EObject> named = new HashSet<>();
    EcoreUtil.<EObject>getAllContents(session.study().getAnalyses())
        .forEachRemaining(part -> named.addAll(part.eCrossReferences()));
    boolean renamesSafely =
        byName.stream().allMatch(Optional::isEmpty)
            && byPosition.stream()
                .flatMap(Optional::stream)
                .noneMatch(unit -> named.contains(unit) || Studies.isLeftOut(unit));
    return renamesSafely ? byPosition : byName;
  }

  private void findFactors() {
    int from = Math.max(0, sheet.firstFactor() - firstColumn);
    int width = block.columns();
    if (firstColumn == 0
        && block.rows() > 1
        && width > from
        && IntStream.range(from, width).allMatch(column -> block.isText(0, column))) {
      for (int column = from; column < width; column++) {
        int index = column;
        Heading heading = Heading.parse(column, block.cell(0, column));
        session.study().getAttributes().stream()
            .filter(attribute -> heading.name().equalsIgnoreCase(attribute.getName()))
            .findFirst()
            .ifPresentOrElse(
                attribute -> attributes.put(index, attribute),
                () -> factors.put(index, named(heading)));
      }
      if (new HashSet<>(factors.values()).size() < factors.size()) {
        throw new InvalidInputException("The block names one factor twice.");
      }
      command.append(
          new Edits(session)
              .adding(
                  "Paste",
                  session.study(),
                  Literals.STUDY__FACTORS,
                  factors.values().stream()
                      .filter(factor -> factor.eContainer() == null)
                      .toList()));
      block = block.withoutHeader();
      return;
    }
    for (int column = from; column < width; column++) {
      Optional<Attribute> attribute = sheet.attribute(firstColumn + column);
      if (attribute.isPresent()) {
        attributes.put(column, attribute.get());
        continue;
      }
      factors.put(
          column,
          sheet
              .factor(firstColumn + column)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The block has "
                              + width
                              + " columns, and only "
                              + (sheet.getColumnCount() - firstColumn)
                              + " are left from here. Add factors first, or paste it with its"
                              + " header on the first column.")));
    }
  }

  private Texts texts(Unit unit, int row) {
    Texts texts = Studies.texts(unit);
    for (Map.Entry<Integer, Attribute> column : attributes.entrySet()) {
      texts = texts.with(column.getValue().getId(), block.cell(row, column.getKey()).strip());
    }
    return texts;
  }

  private Factor named(Heading heading) {
    return session.study().getFactors().stream()
        .filter(factor -> heading.name().equalsIgnoreCase(factor.getName()))
        .findFirst()
        .orElseGet(
            () -> {
              Factor factor = StudyFactory.eINSTANCE.createFactor();
              factor.setName(heading.name());
              factor.setRole(heading.role().orElse(Role.NONE));
              return factor;
            });
  }

  private void set(Unit unit, EAttribute setting, Object value) {
    if (unit.eContainer() == null) {
      unit.eSet(setting, value);
    } else {
      command.append(new SetCommand(session.domain(), unit, setting, value));
    }
  }
}
