package org.deaworkbench.app.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that get a study into the window. */
public final class StartHandler extends AbstractHandler {
  static final String IMPORT = "org.deaworkbench.app.import";
  static final String NEW = "org.deaworkbench.app.new";
  static final String OPEN = "org.deaworkbench.app.open";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Starts starts = new Starts(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    switch (event.getCommand().getId()) {
      case IMPORT -> starts.importTable();
      case NEW -> starts.newStudy();
      default -> starts.openStudy();
    }
    return null;
  }
}
