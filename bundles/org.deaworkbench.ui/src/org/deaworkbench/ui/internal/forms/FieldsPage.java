package org.deaworkbench.ui.internal.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.deaworkbench.model.Problem;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/**
 * A page of fields. It is built anew only when its shape changes, so typing and focus survive
 * edits.
 */
public abstract class FieldsPage extends StudyPage {
  protected Fields fields;

  private Composite content;
  private boolean building;
  private List<?> shape = List.of(this);

  protected FieldsPage(Session session, String title) {
    super(session, title);
  }

  /** Whatever decides which fields there are. */
  protected abstract List<?> shape();

  protected abstract void fill(Composite parent);

  /** Makes the place that {@link #fill} fills. */
  protected final Composite createContent(Composite parent, FormToolkit toolkit) {
    fields =
        new Fields(
            toolkit,
            session,
            () -> {
              if (!building) {
                reflow();
              }
            });
    content = toolkit.createComposite(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(content);
    GridLayoutFactory.fillDefaults().spacing(14, 10).applyTo(content);
    return content;
  }

  /** Whether the fields are those that the study now calls for. */
  protected final boolean isBuilt() {
    return shape().equals(shape);
  }

  @Override
  protected void refresh(Session.Change change) {
    if (!isBuilt()) {
      // Not at once: the change may come from a widget that is about to go.
      Ui.later(content, this::rebuild);
    } else {
      fields.refresh();
    }
  }

  @Override
  public boolean commit() {
    return fields == null || fields.commit();
  }

  @Override
  public boolean isPending() {
    return fields != null && fields.isPending();
  }

  @Override
  public void reveal(Problem problem) {
    rebuild();
    fields.controlFor(problem).ifPresent(this::goTo);
  }

  /** Also shows what is below the field: its message, and the link that adds the next row. */
  private void goTo(Control field) {
    field.setFocus();
    ScrolledForm form = getManagedForm().getForm();
    int top = field.getDisplay().map(field, form.getContent(), 0, 0).y;
    int least = top + 4 * field.getSize().y - form.getClientArea().height;
    form.setOrigin(form.getOrigin().x, Math.min(top, Math.max(least, form.getOrigin().y)));
  }

  private void rebuild() {
    if (!isBuilt()) {
      fields.commit();
      shape = shape();
      Control focus = content.getDisplay().getFocusControl();
      ScrolledForm form = getManagedForm().getForm();
      Point origin = form.getOrigin();
      Set<EObject> before = fields.owners();
      // Laying a form out takes longer than making it, so that is done once.
      building = true;
      Arrays.stream(content.getChildren()).forEach(Control::dispose);
      fill(content);
      fields.refresh();
      building = false;
      reflow();
      if (focus != null && focus.isDisposed()) {
        content.forceFocus();
      }
      List<EObject> added =
          fields.owners().stream().filter(part -> !before.contains(part)).toList();
      boolean sameForm = added.size() < fields.owners().size();
      form.setOrigin(sameForm ? origin : new Point(0, 0));
      if (sameForm
          && added.size() == 1
          && isActive()
          && getSite().getPage().getActivePart() == session.host()) {
        fields.controlFor(Problem.warning(added.get(0), "")).ifPresent(this::goTo);
      }
    }
    fields.refresh();
  }
}
