package org.deaworkbench.model.advice;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.deaworkbench.model.study.StudyPackage;

/**
 * Puts remedies in the words of one user interface. Each method gives an instruction that starts
 * with a small letter and has no full stop. The defaults name no flag and no field.
 */
public interface Wording {
  /** For a program that has no words of its own. */
  Wording PLAIN = new Wording() {};

  /** How to read a table in another way. */
  default String reading(Remedy.Reading remedy) {
    String option = remedy.option().words();
    if (remedy.option().isSwitch()) {
      return (remedy.used() ? "turn on " : "turn off ") + option;
    }
    return (remedy.used() ? "set " : "don't set ")
        + option
        + remedy.value().map(value -> " to " + value).orElse("");
  }

  /** How to change a setting of a study. */
  default String inStudy(Remedy.InStudy remedy) {
    if (remedy.setting() == StudyPackage.Literals.BOUND__UNIT) {
      return "pin its change";
    }
    String name = remedy.setting().getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return (remedy.isSwitch() ? "turn on \"" : "set \"")
        + name
        + '"'
        + remedy.choice().map(choice -> " to " + choice).orElse("");
  }

  /** How to leave units out. Without names, the user must choose them. */
  default String leaveOut(List<String> units) {
    return "leave them out";
  }

  /** How to look for slips in the data. */
  default String checkData() {
    return "run a data check";
  }

  /** How to take a file as a study. */
  default String openStudy(Path file) {
    return "load " + file + " as a study";
  }
}
