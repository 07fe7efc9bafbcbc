package org.deaworkbench.core.internal.peers;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Rows, and the rows that may be their peers. Both are ascending.
 *
 * @param name what users call it, such as "2021, east"; empty for the whole study
 * @param window its first period, if it is a window
 */
public record PeerSet(String name, int[] peers, int[] rated, Optional<String> window) {
  /** With fewer peers, for some of the rows. */
  PeerSet narrowed(String detail, IntPredicate isPeer, int[] stillRated) {
    return new PeerSet(
        name.isEmpty() ? detail : name + ", " + detail,
        Arrays.stream(peers).filter(isPeer).toArray(),
        stillRated,
        window);
  }
}
