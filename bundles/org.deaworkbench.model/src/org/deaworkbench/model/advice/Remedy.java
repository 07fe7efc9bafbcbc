package org.deaworkbench.model.advice;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Something that a user can do about a problem. Later releases may add more kinds. */
public sealed interface Remedy {
  /** An instruction that can stand in a sentence, such as "set the header's row to 3". */
  String in(Wording wording);

  /** The remedy of turning a study's setting on, or of giving it a value that the user chooses. */
  static Remedy set(EStructuralFeature setting) {
    return new InStudy(setting, Optional.empty());
  }

  /** The remedy of making this choice in a study. */
  static Remedy set(EStructuralFeature setting, Enumerator choice) {
    return new InStudy(setting, Optional.of(choice));
  }

  /**
   * Reads the table in another way.
   *
   * @param used whether the option is to be used, or else dropped
   * @param value empty for a switch, and where the user must choose it
   */
  record Reading(ReadingOption option, boolean used, Optional<String> value) implements Remedy {
    @Override
    public String in(Wording wording) {
      return wording.reading(this);
    }
  }

  /**
   * Changes a setting of the study or of an analysis.
   *
   * @param choice empty for a switch, and where the user must choose the value
   */
  record InStudy(EStructuralFeature setting, Optional<Enumerator> choice) implements Remedy {
    /** Whether the setting is only on or off. */
    public boolean isSwitch() {
      return setting.getEType().getInstanceClass() == boolean.class;
    }

    @Override
    public String in(Wording wording) {
      return wording.inStudy(this);
    }
  }

  /** Writes a name as the table or the study has it. */
  record Respell(String written, String meant) implements Remedy {
    @Override
    public String in(Wording wording) {
      return "write '" + meant + "'";
    }
  }

  /** Looks for slips in the data. */
  record CheckData() implements Remedy {
    @Override
    public String in(Wording wording) {
      return wording.checkData();
    }
  }

  /** Takes a file as a study. */
  record OpenStudy(Path file) implements Remedy {
    @Override
    public String in(Wording wording) {
      return wording.openStudy(file);
    }
  }
}
