package org.deaworkbench.promises.structure;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.promises.Breaks;
import org.junit.jupiter.api.Test;

class ClassNamesTest {
  /** Generated classes are left out, since the arrays' types take the metamodel's names. */
  @Test
  void noTwoClassesShareAName() {
    List<String> shared =
        ProductClasses.HAND_WRITTEN.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())))
            .values()
            .stream()
            .filter(names -> names.size() > 1)
            .map(names -> String.join(" and ", names))
            .toList();
    Breaks.assertNone("A reader can't tell these classes apart:", shared);
  }
}
