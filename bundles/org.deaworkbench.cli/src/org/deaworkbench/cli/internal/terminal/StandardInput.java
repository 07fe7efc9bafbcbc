package org.deaworkbench.cli.internal.terminal;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads standard input once, when it is first needed. */
final class StandardInput implements Supplier<byte[]> {
  private Optional<byte[]> read = Optional.empty();

  @Override
  public byte[] get() {
    if (read.isEmpty()) {
      try {
        read = Optional.of(System.in.readAllBytes());
      } catch (IOException e) {
        throw new CommandFailure("Standard input can't be read: " + e.getMessage());
      }
    }
    return read.get();
  }
}
