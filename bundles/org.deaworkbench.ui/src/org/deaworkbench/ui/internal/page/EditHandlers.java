package org.deaworkbench.ui.internal.page;

import java.util.Map;
import java.util.function.Consumer;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Connects the Edit menu and its keys to a part. Text that has the focus keeps its usual meaning
 * for them.
 */
public final class EditHandlers {
  private EditHandlers() {}

  public static void activate(
      IServiceLocator site, Session session, Consumer<StudyPage.Edit> part) {
    activateUndo(site, session);
    Map.of(
            IWorkbenchCommandConstants.EDIT_CUT, StudyPage.Edit.CUT,
            IWorkbenchCommandConstants.EDIT_COPY, StudyPage.Edit.COPY,
            IWorkbenchCommandConstants.EDIT_PASTE, StudyPage.Edit.PASTE,
            IWorkbenchCommandConstants.EDIT_DELETE, StudyPage.Edit.DELETE,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL, StudyPage.Edit.SELECT_ALL)
        .forEach(
            (command, edit) ->
                handle(
                    site,
                    command,
                    () -> {
                      if (Display.getCurrent().getFocusControl() instanceof Text text) {
                        onText(text, edit);
                      } else {
                        part.accept(edit);
                      }
                    }));
  }

  public static void activateFind(IServiceLocator site, Runnable find) {
    handle(site, IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, find);
  }

  /** Typing is committed first, so that it is the edit that is undone. */
  public static void activateUndo(IServiceLocator site, Session session) {
    CommandStack stack = session.stack();
    handle(
        site,
        IWorkbenchCommandConstants.EDIT_UNDO,
        () -> {
          if (session.host().commitTyping() && stack.canUndo()) {
            stack.undo();
          }
        });
    handle(
        site,
        IWorkbenchCommandConstants.EDIT_REDO,
        () -> {
          if (session.host().commitTyping() && stack.canRedo()) {
            stack.redo();
          }
        });
    site.getService(IContextService.class).activateContext("org.deaworkbench.ui.editing");
  }

  private static void onText(Text text, StudyPage.Edit edit) {
    switch (edit) {
      case CUT -> text.cut();
      case COPY -> text.copy();
      case PASTE -> text.paste();
      case SELECT_ALL -> text.selectAll();
      default -> text.insert("");
    }
  }

  private static void handle(IServiceLocator site, String command, Runnable work) {
    site.getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                work.run();
                return null;
              }
            });
  }
}
