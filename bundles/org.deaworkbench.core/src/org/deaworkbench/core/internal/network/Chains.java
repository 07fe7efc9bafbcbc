package org.deaworkbench.core.internal.network;

import java.util.Set;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Link;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Two stages in series under the sbm model, which takes every role. */
final class Chains {
  private Chains() {}

  static boolean isChain(Network network) {
    return network.getModel() == NetworkModel.SBM
        && network.getDivisions().isEmpty()
        && network.getLinks().isEmpty()
        && !network.getIntermediates().isEmpty();
  }

  /** A copy in which the first stage has what enters the unit, and the second what leaves it. */
  static Network withDivisions(Network chain, Study study) {
    Network network = EcoreUtil.copy(chain);
    for (String name : NetworkDiagram.STAGES) {
      Division stage = StudyFactory.eINSTANCE.createDivision();
      stage.setName(name);
      network.getDivisions().add(stage);
    }
    Set<Role> leaving = Set.of(Role.OUTPUT, Role.UNDESIRABLE_OUTPUT, Role.FIXED_OUTPUT);
    Studies.activeFactors(study)
        .forEach(
            factor ->
                network
                    .getDivisions()
                    .get(leaving.contains(factor.getRole()) ? 1 : 0)
                    .getFactors()
                    .add(factor));
    for (Factor column : chain.getIntermediates()) {
      Link link = StudyFactory.eINSTANCE.createLink();
      link.setColumn(column);
      link.setFrom(network.getDivisions().get(0));
      link.setTo(network.getDivisions().get(1));
      network.getLinks().add(link);
    }
    return network;
  }
}
