package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.ResultsPackage;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A file of each released format, which uses every feature of it, must still open whole. Never edit
 * those files.
 */
class FormatsTest {
  private static final Path FORMATS =
      Path.of(System.getProperty("dea.root"), "bundles/org.deaworkbench.model/test/formats");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "study-1.dea",
        "study-2.dea",
        "study-2-choices.dea",
        "study-2-models.dea",
        "study-3.dea",
        "study-3-formulas.dea",
        "study-3-restructuring.dea",
        "study-3-source.dea"
      })
  void aStudyOpensWhole(String name) throws IOException {
    Study study = DeaFiles.loadStudy(Files.copy(FORMATS.resolve(name), folder.resolve(name)));
    DeaFiles.save(study, folder.resolve("again.dea"));
    assertEquals(
        Files.readString(FORMATS.resolve(name)), Files.readString(folder.resolve("again.dea")));
  }

  /** A file leaves out the settings that have their defaults, so those are part of the format. */
  @Test
  void theDefaultsHold() {
    String defaults =
        StudyPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEAttributes().stream())
            .filter(setting -> setting.getDefaultValue() != null)
            .map(setting -> setting.getName() + "=" + setting.getDefaultValue())
            .collect(Collectors.joining(" "));
    for (String expected :
        ("role=input method=target protect=best-effort refine=false timeLimit=60.0 relation=exactly"
                + " steps=9 model=radial returns=vrs orientation=default superEfficiency=false"
                + " disposal=strong goal=aggressive bootstrap=0 seed=1 keepProductivity=false"
                + " soft=false direction=maximise weight=1.0 price=1.0 role=none response=frontier"
                + " years=0 year=0")
            .split(" ")) {
      assertTrue(defaults.contains(expected), expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "result-1.dearesult, objective, 0.16641723",
    "result-2.dearesult, objective, -0.05762105",
    "result-3.dearesult, objective, -0.03453207",
    "result-3-formulas.dearesult, meanScore, 0.75",
    "result-3-follow-up.dearesult, carriedOut.feed, 0.39525692"
  })
  void aResultOpensWhole(String name, String figure, double value) throws IOException {
    Result result = DeaFiles.loadResult(FORMATS.resolve(name));
    assertEquals(value, Results.figure(result, figure).orElseThrow(), 1e-8);
    DeaFiles.save(result, folder.resolve("again.dearesult"));
    assertEquals(
        Files.readString(FORMATS.resolve(name)),
        Files.readString(folder.resolve("again.dearesult")));
  }

  @Test
  void aFileGetsTheOldestVersionThatHoldsIt() throws IOException {
    Result result = DeaFiles.loadResult(FORMATS.resolve("result-1.dearesult"));
    result.getTables().get(0).getColumns().get(1).setAppended(true);
    Path file = folder.resolve("newer.dearesult");
    DeaFiles.save(result, file);
    assertTrue(Files.readString(file).contains("\"urn:dea-workbench:results:2\""));
    assertTrue(DeaFiles.loadResult(file).getTables().get(0).getColumns().get(1).isAppended());
  }

  @Test
  void aNewClassAloneMakesAStudyVersionTwo() throws IOException {
    StudyBuilder builder = new StudyBuilder("Checked");
    builder.analysis("Check", StudyFactory.eINSTANCE.createDataCheck());
    DeaFiles.save(builder.study(), folder.resolve("checked.dea"));
    assertTrue(
        Files.readString(folder.resolve("checked.dea")).contains("\"urn:dea-workbench:study:2\""));
  }

  @Test
  void otherToolsModelsStillFindTheMetamodels() {
    assertEquals("urn:dea-workbench:study:1", StudyPackage.eINSTANCE.getNsURI());
    assertEquals("urn:dea-workbench:results:1", ResultsPackage.eINSTANCE.getNsURI());
  }
}
