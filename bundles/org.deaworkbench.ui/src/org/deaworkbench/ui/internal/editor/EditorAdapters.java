package org.deaworkbench.ui.internal.editor;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.tree.OutlinePage;
import org.deaworkbench.ui.internal.tree.PropertiesPage;
import org.deaworkbench.ui.internal.tree.TreePage;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** What the platform's views, and other tools, can ask an editor for. */
final class EditorAdapters {
  private EditorAdapters() {}

  static <T> Optional<T> of(StudyEditor editor, ProblemMarkers markers, Class<T> type) {
    Session session = editor.session();
    Map<Class<?>, Supplier<Optional<?>>> adapters =
        Map.of(
            IContentOutlinePage.class,
                () ->
                    Optional.of(new OutlinePage(session, (TreePage) editor.findPage(TreePage.ID))),
            IPropertySheetPage.class, () -> Optional.of(new PropertiesPage(session)),
            IGotoMarker.class,
                () ->
                    Optional.<IGotoMarker>of(
                        marker -> markers.problemOf(marker).ifPresent(editor::reveal)),
            Study.class, () -> Optional.of(session.study()),
            Result.class, session::currentResult);
    return adapters.getOrDefault(type, Optional::empty).get().map(type::cast);
  }
}
