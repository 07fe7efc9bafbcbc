package org.deaworkbench.core.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Link;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for a network's stages, divisions and links. */
final class NetworkRules {
  private final Study study;
  private final Network network;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Factor> passed = new HashSet<>();

  NetworkRules(Study study, Network network) {
    this.study = study;
    this.network = network;
  }

  static boolean takes(Network network, EStructuralFeature setting) {
    if (setting == Literals.NETWORK__INTERMEDIATES) {
      return network.getModel() != NetworkModel.SBM || network.getDivisions().isEmpty();
    }
    List<EStructuralFeature> ofTheOthers =
        network.getModel() == NetworkModel.SBM
            ? List.of(Literals.NETWORK__PRIORITY)
            : List.of(
                Literals.NETWORK__ORIENTATION,
                Literals.NETWORK__LINK_KIND,
                Literals.NETWORK__DIVISIONS,
                Literals.NETWORK__LINKS);
    return !ofTheOthers.contains(setting);
  }

  List<Problem> check() {
    for (EStructuralFeature setting : Literals.NETWORK.getEStructuralFeatures()) {
      if (network.eIsSet(setting) && !takes(network, setting)) {
        error(
            network,
            setting,
            "The "
                + network.getModel()
                + " network has no use for the setting '"
                + Words.of(setting)
                + "'.");
      }
    }
    problems.addAll(PartRules.returns(network, Literals.NETWORK__RETURNS));
    if (Chains.isChain(network)) {
      checkChain();
    } else if (network.getModel() == NetworkModel.SBM) {
      checkDivisions();
      network.getLinks().forEach(this::checkLink);
    } else {
      checkStages();
    }
    return problems;
  }

  private void checkStages() {
    problems.addAll(
        Validation.onlyRoles(
            study,
            network,
            Set.of(Role.INPUT, Role.OUTPUT),
            "A stage's score is a ratio of weighted outputs to weighted inputs",
            "the sbm network"));
    if (network.getIntermediates().isEmpty()) {
      error(
          network,
          Literals.NETWORK__INTERMEDIATES,
          "Two stages need an intermediate: what the first makes and the second uses.");
    }
    checkIntermediates();
    if (network.getModel() == NetworkModel.RELATIONAL
        && network.getReturns() == ReturnsToScale.VRS) {
      error(
          network,
          Literals.NETWORK__RETURNS,
          "The stages' scores multiply to the whole only under crs. The additive model takes vrs.");
    }
  }

  private void checkIntermediates() {
    network
        .getIntermediates()
        .forEach(
            column ->
                problems.addAll(
                    PartRules.passing(
                        study, network, Literals.NETWORK__INTERMEDIATES, column, passed)));
  }

  private void checkChain() {
    checkIntermediates();
    if (PartRules.orientation(network.getOrientation()) != Orientation.NONE) {
      error(
          network,
          Literals.NETWORK__ORIENTATION,
          "The first stage has only inputs of its own, and the second only outputs, so both sides"
              + " must count. Choose the orientation none.");
    }
  }

  private void checkDivisions() {
    if (network.getDivisions().size() < 2) {
      error(
          network,
          Literals.NETWORK__DIVISIONS,
          "A network needs at least two divisions, or intermediates between two stages.");
      return;
    }
    Set<String> names = new HashSet<>();
    for (Division division : network.getDivisions()) {
      String name = "The division '" + division.getName() + "'";
      if (division.getName() == null
          || division.getName().isBlank()
          || !names.add(division.getName())) {
        error(division, Literals.DIVISION__NAME, "Each division needs a name of its own.");
      } else if (!(division.getWeight() > 0 && Double.isFinite(division.getWeight()))) {
        error(division, Literals.DIVISION__WEIGHT, name + " needs a weight above 0.");
      } else {
        division.getFactors().stream()
            .filter(factor -> factor.getRole() == Role.NONE)
            .forEach(
                factor ->
                    error(
                        division,
                        Literals.DIVISION__FACTORS,
                        name + " has '" + factor.getName() + "', which has no role."));
        checkSides(division, name);
      }
    }
    for (Factor factor : Studies.activeFactors(study)) {
      long owners =
          network.getDivisions().stream()
              .filter(division -> division.getFactors().contains(factor))
              .count();
      if (owners != 1) {
        error(
            network,
            Literals.NETWORK__DIVISIONS,
            "'"
                + factor.getName()
                + "' belongs to "
                + (owners == 0 ? "no division" : owners + " divisions")
                + ", and must belong to one.");
      }
    }
  }

  /** Without an orientation, one side is enough for a score. */
  private void checkSides(Division division, String name) {
    List<Role> roles = division.getFactors().stream().map(Factor::getRole).toList();
    if (roles.stream().noneMatch(Studies::isMovableRole)) {
      error(
          division,
          Literals.DIVISION__FACTORS,
          name + " has no input or output of its own. Give it one.");
    } else if (PartRules.orientation(network.getOrientation()) != Orientation.NONE) {
      PartRules.emptySide(roles, network.getOrientation())
          .ifPresent(
              side ->
                  error(
                      division,
                      Literals.DIVISION__FACTORS,
                      name
                          + " has no "
                          + side
                          + " of its own. Give it one, or choose the orientation none."));
    }
  }

  private void checkLink(Link link) {
    problems.addAll(
        PartRules.passing(study, link, Literals.LINK__COLUMN, link.getColumn(), passed));
    if (link.getFrom() == link.getTo()
        || !network.getDivisions().contains(link.getFrom())
        || !network.getDivisions().contains(link.getTo())) {
      error(link, Literals.LINK__FROM, "A link runs from one division to another.");
    }
  }

  private void error(EObject subject, EStructuralFeature setting, String message) {
    problems.add(Problem.error(subject, setting, message));
  }
}
