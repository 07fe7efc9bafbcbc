package org.deaworkbench.app.internal;

import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The product's few menus. */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();

    MenuManager file = menu(bar, "&File", "dea.file");
    addCommands(file, window, StartHandler.IMPORT, StartHandler.NEW, StartHandler.OPEN);
    add(file, window, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE);
    file.add(new Separator());
    file.add(new RecentMenu(window));
    add(file, window, ActionFactory.QUIT);
    MenuManager edit = menu(bar, "&Edit", "dea.edit");
    addCommands(
        edit, window, IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO);
    addCommands(
        edit,
        window,
        IWorkbenchCommandConstants.EDIT_CUT,
        IWorkbenchCommandConstants.EDIT_COPY,
        IWorkbenchCommandConstants.EDIT_PASTE,
        IWorkbenchCommandConstants.EDIT_DELETE,
        IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    CommandContributionItemParameter find =
        item(window, IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
    find.label = "&Find...";
    edit.add(new CommandContributionItem(find));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    MenuManager views = menu(bar, "&Window", "dea.window");
    views.add(view(window, "&Problems", ProblemsView.ID));
    views.add(view(window, "&Outline", IPageLayout.ID_OUTLINE));
    views.add(view(window, "P&roperties", IPageLayout.ID_PROP_SHEET));
    add(views, window, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);
    MenuManager help = menu(bar, "&Help", "dea.help");
    CommandContributionItemParameter page = item(window, "org.deaworkbench.ui.help");
    page.label = "Help on This &Page";
    help.add(new CommandContributionItem(page));
    help.add(Ui.action("&Tutorial", "", () -> HelpWindow.showPage(window.getShell(), "tutorial")));
    help.add(Ui.action("&Glossary", "", () -> HelpWindow.showPage(window.getShell(), "glossary")));
    help.add(new Separator());
    help.add(Ui.action("&Welcome", "study", () -> Welcome.open(window.getActivePage())));
    // The platform's own item takes the window's image, and fails to load it from SVG.
    help.add(Ui.action("&About DEA Workbench", "study", ActionFactory.ABOUT.create(window)::run));
  }

  private static IAction view(IWorkbenchWindow window, String name, String id) {
    return Ui.action(name, "", () -> Ui.showView(window.getActivePage(), id));
  }

  private static MenuManager menu(IMenuManager bar, String name, String id) {
    MenuManager menu = new MenuManager(name, id);
    bar.add(menu);
    return menu;
  }

  private void add(MenuManager menu, IWorkbenchWindow window, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IAction action = factory.create(window);
      register(action);

      menu.add(action);
    }
  }

  private static void addCommands(MenuManager menu, IWorkbenchWindow window, String... commands) {
    menu.add(new Separator());
    for (String command : commands) {
      menu.add(new CommandContributionItem(item(window, command)));
    }
  }

  private static CommandContributionItemParameter item(IWorkbenchWindow window, String command) {
    return new CommandContributionItemParameter(
        window, command, command, CommandContributionItem.STYLE_PUSH);
  }
}
