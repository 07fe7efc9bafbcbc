package org.deaworkbench.cli.internal;

import java.util.Optional;

class GlpkReferenceTest extends ReferenceCases {
  GlpkReferenceTest() {
    super(Optional.of("glpk"));
  }
}
