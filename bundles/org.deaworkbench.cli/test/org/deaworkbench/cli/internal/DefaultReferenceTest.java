package org.deaworkbench.cli.internal;

import java.util.Optional;

class DefaultReferenceTest extends ReferenceCases {
  DefaultReferenceTest() {
    super(Optional.empty());
  }
}
