package org.deaworkbench.ui.internal.editing;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;

/** An edit, and further ones that depend on the study after it. They are undone as one. */
final class FollowedCommand extends CompoundCommand {
  private final Consumer<CompoundCommand> sequel;

  /** The sequel appends and executes its edits. */
  FollowedCommand(Command first, Consumer<CompoundCommand> sequel) {
    super(first.getLabel());
    this.sequel = sequel;
    append(first);
  }

  @Override
  public void execute() {
    super.execute();
    sequel.accept(this);
  }
}
