package org.deaworkbench.model;

import java.util.List;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each efficiency model takes, as the installed kind of analysis declares it. */
public final class Efficiencies {
  private Efficiencies() {}

  /** The orientations that a model has, its usual one first. */
  public static List<Orientation> orientations(EfficiencyModel model) {
    return orientationsOf(sample(model));
  }

  private static List<Orientation> orientationsOf(Efficiency analysis) {
    return AnalysisKinds.rules(analysis)
        .choices(
            analysis,
            Literals.EFFICIENCY__ORIENTATION,
            List.of(Orientation.INPUT, Orientation.OUTPUT, Orientation.NONE));
  }

  /** The orientation in force, with the default resolved. */
  public static Orientation orientation(Efficiency analysis) {
    return analysis.getOrientation() == Orientation.DEFAULT
        ? usualOrientation(analysis)
        : analysis.getOrientation();
  }

  /** The orientation that the default stands for in this analysis. */
  public static Orientation usualOrientation(Efficiency analysis) {
    return orientationsOf(analysis).get(0);
  }

  /** Whether the model needs a price for each factor with this role. */
  public static boolean prices(EfficiencyModel model, Role role) {
    Efficiency sample = sample(model);
    Price price = StudyFactory.eINSTANCE.createPrice();
    sample.getPrices().add(price);
    Factor factor = StudyFactory.eINSTANCE.createFactor();
    factor.setRole(role);
    return !AnalysisKinds.rules(sample)
        .choices(price, Literals.PRICE__FACTOR, List.of(factor))
        .isEmpty();
  }

  /** Whether a setting has any meaning for the model. */
  public static boolean takes(EfficiencyModel model, EStructuralFeature setting) {
    Efficiency sample = sample(model);
    return AnalysisKinds.rules(sample).takes(sample, setting);
  }

  private static Efficiency sample(EfficiencyModel model) {
    Efficiency sample = StudyFactory.eINSTANCE.createEfficiency();
    sample.setModel(model);
    return sample;
  }
}
