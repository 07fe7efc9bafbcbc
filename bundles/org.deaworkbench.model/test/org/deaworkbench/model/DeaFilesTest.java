package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeaFilesTest {
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <study:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:dea-workbench:study:1">
        <factors id="x" name="x"/>
        <factors id="y" name="y" role="output"/>
        <units id="u1" name="A" values="x=1 y=2"/>
        <analyses xsi:type="study:Allocation" id="a1" name="Plan">
          <budgets factor="x" total="+5"/>
        </analyses>
      </study:Study>
      """;

  @TempDir Path folder;

  @Test
  void loadsValuesAndReferences() throws IOException {
    Study study = DeaFiles.loadStudy(write(STUDY));
    assertEquals(
        OptionalDouble.of(2), Studies.value(study.getUnits().get(0), study.getFactors().get(1)));
    assertSame(
        study.getFactors().get(0),
        ((Allocation) study.getAnalyses().get(0)).getBudgets().get(0).getFactor());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          study:1"        | study:99"         | newer DEA Workbench
          urn:dea-workbench:study:1 | file:other.ecore | not a DEA Workbench file
          </study:Study>  | ``                | damaged at line
          y=2             | y=two             | line 5
          y=2             | y=NaN             | 'y=NaN' is not a number
          y=2             | x=2               | second value
          y=2             | z=2               | 'z', which is no factor's ID
          id="u1"         | id="y"            | already in use
          "output"        | "outcome"         | line 4
          total=          | sum=              | line 7
          factor="x"      | factor="gone"     | gone
          factor="x"      | factor="u1"       | damaged
          factor="x"      | factor="other.dea#x" | another file
          ?>              | ?><!DOCTYPE s [<!ENTITY e SYSTEM "secret.txt">]> | DOCTYPE
          """)
  void refusesWhatItCannotReadWhole(String from, String to, String message) throws IOException {
    Path file = write(STUDY.replace(from, to));
    InvalidInputException error =
        assertThrows(InvalidInputException.class, () -> DeaFiles.loadStudy(file));
    assertTrue(
        error.getMessage().startsWith(file.toString()) && error.getMessage().contains(message),
        error.getMessage());
  }

  @Test
  void aDeletedFactorsValuesAreNotSaved() throws IOException {
    Path file = write(STUDY);
    Study study = DeaFiles.loadStudy(file);
    study.getFactors().remove(1);
    DeaFiles.save(study, file);
    assertEquals("x=1", DeaFiles.loadStudy(file).getUnits().get(0).getValues().toString());
  }

  @Test
  void aControlCharacterThatWasTypedIsSavedAsASpace() throws IOException {
    Path file = write(STUDY);
    Study study = DeaFiles.loadStudy(file);
    study.getUnits().get(0).setName("A" + (char) 1 + "B" + Character.toString(0x1F600));
    study.setNotes("one" + (char) 11 + "two\nthree");
    DeaFiles.save(study, file);
    assertEquals(
        "A B" + Character.toString(0x1F600), DeaFiles.loadStudy(file).getUnits().get(0).getName());
    assertEquals("one two\nthree", DeaFiles.loadStudy(file).getNotes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "totalEntitySizeLimit",
        "maxGeneralEntitySizeLimit",
        "elementAttributeLimit",
        "maxElementDepth"
      })
  void aValidStudyOpensWhateverJavasLimitsAre(String limit) throws IOException {
    Path file = write(STUDY);
    Study study = DeaFiles.loadStudy(file);
    study.getUnits().get(0).setName("A & B & <C>");
    DeaFiles.save(study, file);
    System.setProperty("jdk.xml." + limit, "1");
    try {
      assertEquals("A & B & <C>", DeaFiles.loadStudy(file).getUnits().get(0).getName());
    } finally {
      System.clearProperty("jdk.xml." + limit);
    }
  }

  private Path write(String content) throws IOException {
    return Files.writeString(folder.resolve("study.dea"), content);
  }
}
