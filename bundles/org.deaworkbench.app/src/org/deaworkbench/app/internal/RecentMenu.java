package org.deaworkbench.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.kept.RecentStudies;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The File menu's list of recent studies. */
final class RecentMenu extends CompoundContributionItem {
  private final IWorkbenchWindow window;

  RecentMenu(IWorkbenchWindow window) {
    super("org.deaworkbench.app.recent");
    this.window = window;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Path study : RecentStudies.list()) {
      Path folder = Objects.requireNonNullElse(study.getParent().getFileName(), study.getParent());
      // The tab keeps an @ in the name from being read as the start of a shortcut.
      String text =
          "&" + (items.size() + 1) + " " + Ui.literal(study.getFileName() + " in " + folder) + "\t";
      items.add(
          new ActionContributionItem(
              Ui.action(text, "", () -> StudyFiles.open(window.getActivePage(), study))));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
