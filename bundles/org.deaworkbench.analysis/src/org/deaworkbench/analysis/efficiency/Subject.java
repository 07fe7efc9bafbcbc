package org.deaworkbench.analysis.efficiency;

import java.util.List;
import java.util.OptionalInt;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * What a model rates: a row of a study, which need not be among its peers.
 *
 * @param row its position in the whole study
 * @param self its position among the peers, if it is one of them
 */
public record Subject(int row, double[] activity, OptionalInt self) {
  /** A unit of a study in which all units are peers. */
  public static Subject of(Dataset data, int unit) {
    return new Subject(unit, data.activity(unit), OptionalInt.of(unit));
  }

  /** One that is no peer can lie beyond the frontier. */
  boolean isPeer() {
    return self.isPresent();
  }

  /** Its program, which starts from itself if it is a peer. */
  Program program(Dataset peers, Returns returns) {
    Program program = new Program(peers, activity, returns);
    self.ifPresent(program::near);
    return program;
  }

  List<Peers> likelyPeers() {
    return self.stream().mapToObj(Peers::only).toList();
  }
}
