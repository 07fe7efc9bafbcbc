package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.TermText;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
  private final StudyBuilder builder = new StudyBuilder("Shops");
  private final Study study = builder.study();
  private final Factor staff = builder.factor("staff", Role.INPUT);
  private final Factor sales = builder.factor("net sales", Role.OUTPUT);
  private final Factor computed = builder.factor("x", Role.NONE);

  @BeforeEach
  void addUnits() {
    builder.unit("A", 2, 10, 0);
    builder.unit("B", 0, 30, 0);
    builder.unit("C", 4, 80, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8; 6.5
          10 - 3 - 2; 5
          -staff ^ 2; -4
          (-staff) ^ 2; 4
          3 * 2 ^ -1; 1.5
          2 ^ 3 ^ 2; 512
          2 ^ -staff ^ 2; 0.0625
          'net sales' / STAFF + "net sales"; 15
          if(staff >= 2, 1, 1 / 0) + (staff <> 2) + (staff == 2); 2
          0.1 + 0.2 = 0.3; 1
          min(staff, 3, 1) + max(staff, -3) + abs(-1); 4
          round(2.5) + round(-0.5) + round(1.005, 2) + round(1250, -2); 1303.01
          ln(exp(staff)) + sqrt(9) + 1e-1 + .5; 5.6
          sum('net sales') + mean(staff) + median('net sales'); 152
          """)
  void givesTheFirstUnit(String formula, double expected) {
    assertEquals(expected, values(formula)[0], 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          staff +; character 7: a number or a name is missing at the end
          staff staff +; character 7: an operator is missing
          net sales * 2; A name with spaces or signs needs quotes
          max(1 2); character 7: an operator is missing
          max((1,5) * staff, 2); character 7: a comma only separates
          2staff; an operator is missing
          (staff; a closing bracket is missing
          staff * 30%; Write 30% as 0.3
          1 < staff < 3; can't be chained
          log(staff); there is no function 'log'
          max(staff); write it as max(a, b, ...)
          2 * stuff; character 5: there is no column of numbers 'stuff'
          0x1F; is no number
          java.lang.System.exit(1); there is no function 'exit'
          previous(staff); previous needs units that have rows in several periods
          x + 1; it goes in a circle: x needs x
          """)
  void namesTheFaultAndItsPlace(String formula, String fault) {
    computed.setFormula(formula);
    String message = Validation.of(study).get(0).message();
    assertTrue(message.startsWith("The formula of 'x'") && message.contains(fault), message);
  }

  @Test
  void hasLimitsOfLengthAndDepth() {
    assertEquals(500, values("1" + "+1".repeat(499))[0]);
    assertEquals(-1, values("-".repeat(999) + "1")[0]);
    assertEquals(1, values("(".repeat(30) + "1" + ")".repeat(30))[0]);
    assertRefused("1" + "+1".repeat(500), "limit of 1000 characters");
    assertRefused("(".repeat(31) + "1" + ")".repeat(31), "more than 30 brackets");
  }

  @Test
  void anyTextIsEvaluatedOrRefused() {
    String[] words = {
      "staff",
      "'net sales'",
      "1",
      ".",
      "2.5e",
      "(",
      ")",
      ",",
      "-",
      "+",
      "^",
      "/",
      "<",
      "=",
      "max(",
      "sum(",
      "pc1(",
      "round(",
      "'",
      "\\",
      " ",
      "{",
      "}"
    };
    Random random = new Random(1);
    int evaluated = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, words.length)
              .mapToObj(i -> words[i])
              .collect(Collectors.joining());
      try {
        double[] values = values(text);
        assertArrayEquals(values, values(TermText.of(FormulaParser.parse(text))), text);
        assertArrayEquals(values, values(Formulas.stored(text, study)), text);
        evaluated++;
      } catch (InvalidInputException e) {
        assertTrue(e.getMessage().startsWith("The formula of 'x'"), text);
      }
    }
    assertTrue(evaluated > 300, evaluated + " were formulas");
  }

  @Test
  void aDivisionByZeroLeavesAnEmptyValueWithItsReason() {
    FormulaValues found = Definitions.tried(computed, "1 + 'net sales' / staff");
    assertArrayEquals(new double[] {6, Double.NaN, 21}, found.values());
    assertEquals("'net sales' / staff divides by 0", found.reason().apply(1));
    computed.setFormula("1 + 'net sales' / staff");
    computed.setRole(Role.OUTPUT);
    Definitions.refresh(study);
    assertEquals(
        "Unit 'B', factor 'x': its formula gives no value, because 'net sales' / staff divides by"
            + " 0.",
        Validation.of(study).get(0).message());
  }

  @Test
  void theFirstComponentIsSignedAndScaled() {
    // Equal columns have the loadings 1 / sqrt(2), and staff has the mean 2 and the deviation 2.
    assertArrayEquals(
        new double[] {0, -Math.sqrt(2), Math.sqrt(2)}, values("pc1(staff, 3 * staff)"), 1e-12);
    assertArrayEquals(
        new double[] {0, Math.sqrt(2), -Math.sqrt(2)}, values("pc1(-staff, staff)"), 1e-12);
    assertTrue(
        Definitions.tried(computed, "pc1(staff, 1)")
            .reason()
            .apply(0)
            .contains("needs columns that vary"));
  }

  @Test
  void sumsStayInTheirPeriodAndPreviousKeepsToTheUnit() {
    study.getUnits().forEach(unit -> unit.setPeriod("2025"));
    builder.unit("C", 5, 1, 0).setPeriod("2024");
    builder.unit("A", 1, 1, 0).setPeriod("2024");
    builder.unit("B", 7, 1, 0).setPeriod("2023");
    assertArrayEquals(new double[] {2, 2, 2, 3, 3, 7}, values("mean(staff)"));
    assertArrayEquals(
        new double[] {1, Double.NaN, 5, Double.NaN, Double.NaN, Double.NaN},
        values("previous(staff)"));
  }

  @Test
  void anAnalysisSumsOverItsOwnUnits() {
    computed.setFormula(Formulas.stored("staff / sum(staff)", study));
    Definitions.refresh(study);
    Analysis analysis = builder.analysis("Scores", StudyFactory.eINSTANCE.createEfficiency());
    analysis.getWithout().add(study.getUnits().get(2));
    Study chosen = new ChosenStudy(analysis).study();
    assertEquals(
        1, Studies.value(chosen.getUnits().get(0), chosen.getFactors().get(2)).orElseThrow());
    assertEquals(1.0 / 3, Studies.value(study.getUnits().get(0), computed).orElseThrow());
  }

  @Test
  void aFormulaSurvivesNewNamesAndTellsOfADeletedColumn(@TempDir Path folder) {
    computed.setFormula(Formulas.stored("'net sales'-staff  + max(staff, 1)", study));
    staff.setName("net sales");
    sales.setName("the owner's max");
    DeaFiles.save(study, folder.resolve("shops.dea"));
    Study loaded = DeaFiles.loadStudy(folder.resolve("shops.dea"));
    Factor column = loaded.getFactors().get(2);
    assertEquals(
        "'the owner\\'s max'-'net sales'  + max('net sales', 1)",
        Formulas.shown(column.getFormula(), loaded));
    assertEquals(31, Studies.value(loaded.getUnits().get(1), column).orElseThrow());
    loaded.getFactors().remove(0);
    assertTrue(Validation.of(loaded).get(0).message().contains("has been deleted"));
  }

  @Test
  void aCircleIsRefusedWithItsWay() {
    builder.factor("y", Role.NONE).setFormula("staff + z");
    builder.factor("z", Role.NONE).setFormula("2 * x");
    assertRefused(
        "staff + y", "character 9: it goes in a circle: x needs y, which needs z, which needs x.");
  }

  private double[] values(String formula) {
    return Definitions.tried(computed, formula).values();
  }

  private void assertRefused(String formula, String fault) {
    String message = assertThrows(InvalidInputException.class, () -> values(formula)).getMessage();
    assertTrue(message.contains(fault), message);
  }
}
