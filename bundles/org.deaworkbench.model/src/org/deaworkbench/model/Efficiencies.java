package org.deaworkbench.model;

import java.util.List;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each efficiency model takes, for forms and for validation alike. */
public final class Efficiencies {
  private Efficiencies() {}

  /** The orientations that a model has, its usual one first. */
  public static List<Orientation> orientations(EfficiencyModel model) {
    return switch (model) {
      case RADIAL -> List.of(Orientation.INPUT, Orientation.OUTPUT);
      case SBM, DIRECTIONAL -> List.of(Orientation.NONE, Orientation.INPUT, Orientation.OUTPUT);
      case COST, CROSS -> List.of(Orientation.INPUT);
      case REVENUE -> List.of(Orientation.OUTPUT);
      case ADDITIVE, PROFIT -> List.of(Orientation.NONE);
    };
  }

  /** The orientation in force, with the default resolved. */
  public static Orientation orientation(Efficiency analysis) {
    return analysis.getOrientation() == Orientation.DEFAULT
        ? orientations(analysis.getModel()).get(0)
        : analysis.getOrientation();
  }

  /** Whether the model needs a price for each factor with this role. */
  public static boolean prices(EfficiencyModel model, Role role) {
    return role == Role.INPUT && (model == EfficiencyModel.COST || model == EfficiencyModel.PROFIT)
        || role == Role.OUTPUT
            && (model == EfficiencyModel.REVENUE || model == EfficiencyModel.PROFIT);
  }

  /** Whether a setting has any meaning for the model. */
  public static boolean takes(EfficiencyModel model, EStructuralFeature setting) {
    return switch (setting.getFeatureID()) {
      case StudyPackage.EFFICIENCY__SUPER_EFFICIENCY ->
          model == EfficiencyModel.RADIAL || model == EfficiencyModel.SBM;
      case StudyPackage.EFFICIENCY__DISPOSAL -> model == EfficiencyModel.DIRECTIONAL;
      case StudyPackage.EFFICIENCY__GOAL -> model == EfficiencyModel.CROSS;
      case StudyPackage.EFFICIENCY__BOOTSTRAP,
          StudyPackage.EFFICIENCY__SEED,
          StudyPackage.EFFICIENCY__WEIGHT_RATIOS ->
          model == EfficiencyModel.RADIAL;
      case StudyPackage.EFFICIENCY__PRICES ->
          prices(model, Role.INPUT) || prices(model, Role.OUTPUT);
      default -> true;
    };
  }
}
