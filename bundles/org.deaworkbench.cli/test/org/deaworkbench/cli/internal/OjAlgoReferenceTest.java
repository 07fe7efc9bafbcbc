package org.deaworkbench.cli.internal;

import java.util.Optional;

class OjAlgoReferenceTest extends ReferenceCases {
  OjAlgoReferenceTest() {
    super(Optional.of("ojalgo"));
  }
}
