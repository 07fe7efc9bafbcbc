package org.deaworkbench.cli.internal.advice;

import java.io.IOException;
import java.util.Optional;
import org.deaworkbench.io.table.TableSource;

/** A command that can be tried without writing anything. */
public interface Rehearsable {
  /**
   * How far a trial got.
   *
   * @param keepsRows whether it takes the whole table, or enough of it
   * @param note which rows it leaves out; empty if none
   */
  record Outcome(boolean keepsRows, String note) {}

  /**
   * Reads and validates, and with {@code solve} also computes.
   *
   * @throws InvalidInputException if the command would be refused
   */
  Outcome rehearse(boolean solve) throws IOException;

  /** Whether the command got as far as computing. */
  boolean wasValid();

  /** The table that it reads, if it reads one. */
  Optional<TableSource> source();
}
