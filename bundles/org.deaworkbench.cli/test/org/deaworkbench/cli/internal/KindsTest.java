package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in is not on the tests' class path, so its kind is unknown here. */
class KindsTest {
  private static final Path TIERS = Dea.EXAMPLES.resolve("tiers/shops.dea");

  @TempDir Path folder;

  @Test
  void anUnknownKindIsNamedAndNotRun() throws IOException {
    Path file = Files.copy(TIERS, folder.resolve("shops.dea"));
    Dea.run("run", file, "")
        .assertFails(2, "'Leagues'", "Tiers (urn:example:tiers:1)", "Install its plug-in");
    assertEquals(-1, Files.mismatch(TIERS, file));
  }

  @Test
  void theOtherAnalysesRunAndSavingKeepsTheUnknownOne() throws IOException {
    Path saved = folder.resolve("again.dea");
    assertEquals(
        "allocate",
        Dea.run("run", TIERS, "--format json --save", saved, "--analysis", "More staff")
            .json()
            .get("analysis")
            .getAsString());
    assertTrue(
        Files.readString(saved)
            .contains(
                "xmlns:tiers=\"urn:example:tiers:1\" xsi:type=\"tiers:Tiers\" returns=\"crs\""
                    + " sumUp=\"sales\""));
  }

  @Test
  void anAnalysisOfNoKindIsNotRunAsAnother() {
    Study study = DeaFiles.loadStudy(TIERS);
    Analysis bare = StudyFactory.eINSTANCE.createPlugInAnalysis();
    study.getAnalyses().add(bare);
    InvalidStudyException error =
        assertThrows(
            InvalidStudyException.class,
            () -> DeaService.create().run(bare, RunOptions.defaults(), new NullProgressMonitor()));
    assertTrue(error.getMessage().contains("no installed plug-in"), error.getMessage());
  }

  @Test
  void everyClassOfAnalysisHasAKindThatIsListed() {
    String listed = Dea.run(List.of("analyses")).prose();
    assertEquals(List.of(), AnalysisKinds.installed().faults());
    for (EClassifier classifier : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type
          && !type.isAbstract()
          && Literals.ANALYSIS.isSuperTypeOf(type)
          && type != Literals.PLUG_IN_ANALYSIS
          && type != Literals.UNKNOWN_ANALYSIS) {
        assertTrue(
            listed.contains("(" + AnalysisKinds.installed().find(type).orElseThrow().id() + ")"),
            type.getName());
      }
    }
  }
}
