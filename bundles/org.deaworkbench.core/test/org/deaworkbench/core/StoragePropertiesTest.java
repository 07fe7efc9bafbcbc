package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

class StoragePropertiesTest {
  @Property(seed = "1", tries = 100)
  void aStudySavedAndLoadedIsEqual(@ForAll long seed, @ForAll("names") String name)
      throws IOException {
    Allocation allocation = RandomStudy.of(seed).rescaled().allocation();
    Study study = Studies.of(allocation).orElseThrow();
    study.setNotes(name + "\n\t" + name);
    study.getUnits().get(0).setName(name);
    study.getFactors().get(0).setName(name);
    Attribute region = StudyFactory.eINSTANCE.createAttribute();
    region.setId("region");
    study.getAttributes().add(region);
    study.getUnits().get(1).setTexts(Texts.NONE.with("region", name + "x"));
    allocation.setWeights(study.getFactors().get(1));
    allocation.getBounds().forEach(bound -> bound.setUnit(study.getUnits().get(2)));
    Path file = Files.createTempFile("study", ".dea");
    try {
      DeaFiles.save(study, file);
      assertTrue(EcoreUtil.equals(study, DeaFiles.loadStudy(file)));
      assertEquals(
          study.getUnits().size(),
          Files.readAllLines(file).stream()
              .filter(line -> line.matches("(?s) *<units .*/>"))
              .count());
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "2", tries = 10)
  void aResultSavedAndLoadedIsEqual(@ForAll long seed) throws IOException {
    Result result = RandomStudy.run(RandomStudy.of(seed).mpss());
    Path file = Files.createTempFile("result", ".dearesult");
    try {
      DeaFiles.save(result, file);
      String first = Files.readString(file);
      Result loaded = DeaFiles.loadResult(file);
      SameNumbers.check(result, loaded, ".*", 0);
      DeaFiles.save(loaded, file);
      assertEquals(first, Files.readString(file));
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("<>&\"' =%#\r\n\u00e9\u4e2d").alpha().ofMaxLength(12);
  }
}
