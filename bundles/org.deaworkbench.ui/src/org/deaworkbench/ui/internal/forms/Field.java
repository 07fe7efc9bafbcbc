package org.deaworkbench.ui.internal.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.FormulaEdits;
import org.deaworkbench.ui.internal.editing.Picks;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.SettingValues;
import org.deaworkbench.ui.internal.page.PickDialog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** Edits one setting. Typing is committed on Enter or on leaving, and Escape takes it back. */
public final class Field {
  private static final int LINE_HEIGHT = 20;

  private final Session session;
  private final EObject owner;
  private final EStructuralFeature setting;
  private final Runnable onFault;
  private final Control control;
  private final ControlDecoration mark;
  private List<Optional<?>> choices = List.of();
  private String shown = "";
  private String fault = "";

  /** {@code onFault} is run when text is refused, or is accepted after that. */
  Field(
      Composite parent,
      FormToolkit toolkit,
      Session session,
      EObject owner,
      EStructuralFeature setting,
      Runnable onFault) {
    this.session = session;
    this.owner = owner;
    this.setting = setting;
    this.onFault = onFault;
    if (isBox()) {
      Button box = toolkit.createButton(parent, Labels.name(setting), SWT.CHECK);
      box.addListener(SWT.Selection, event -> set(Optional.of(box.getSelection())));
      control = box;
    } else if (Picks.appliesTo(setting)) {
      control = picker(parent);
    } else if (SettingValues.isChosen(setting)) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.addListener(SWT.Selection, event -> set(choices.get(combo.getSelectionIndex())));
      combo.addListener(SWT.MouseWheel, Field::scrollThePage);
      control = combo;
    } else {
      control = text(parent, toolkit);
    }
    control.setData(owner);
    control.setData("setting", setting);
    control.setToolTipText(Labels.description(setting));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!isBox(), false)
        .indent(8, 0)
        .hint(isBox() ? SWT.DEFAULT : 70, setting == Literals.STUDY__NOTES ? 70 : SWT.DEFAULT)
        .applyTo(control);
    mark = new ControlDecoration(control, SWT.LEFT | SWT.TOP);
    mark.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    control.addListener(SWT.Dispose, event -> mark.dispose());
    refresh();
  }

  EObject owner() {
    return owner;
  }

  /** Why the typed text was refused, if it was. */
  Optional<String> fault() {
    return Optional.of(fault).filter(text -> !text.isEmpty());
  }

  boolean edits(Problem problem) {
    return problem.subject() == owner && problem.feature().equals(Optional.of(setting));
  }

  Control control() {
    return control;
  }

  /**
   * Shows the model's value, but leaves alone what is being typed while that value stays the same.
   */
  void refresh() {
    Object value = owner.eGet(setting);
    if (control instanceof Button button && !isBox()) {
      button.setText(Ui.literal(new Picks(owner, setting).summary()));
    } else if (control instanceof Button box) {
      box.setSelection((Boolean) value);
    } else if (control instanceof Combo combo) {
      choices = SettingValues.choices(owner, setting);
      String[] items =
          choices.stream()
              .map(choice -> SettingValues.choiceText(owner, setting, choice))
              .toArray(String[]::new);
      if (!Arrays.equals(items, combo.getItems())) {
        combo.setItems(items);
      }
      combo.select(choices.indexOf(Optional.ofNullable(value)));
    } else if (!shown.equals(FormulaEdits.shown(owner, setting))) {
      revert();
    }
    fault()
        .or(
            () ->
                session.problems(owner).stream()
                    .filter(this::edits)
                    .map(Problem::message)
                    .findFirst())
        .ifPresentOrElse(
            message -> {
              mark.setDescriptionText(message);
              mark.show();
            },
            mark::hide);
  }

  /** Commits what is typed, and says whether it was valid. */
  boolean commit() {
    if (!(control instanceof Text text) || text.isDisposed() || Studies.of(owner).isEmpty()) {
      return true;
    }
    String before = fault;
    try {
      fault = "";
      if (!text.getText().equals(shown)) {
        set(SettingValues.parse(setting, text.getText()));
        revert();
      }
    } catch (IllegalArgumentException e) {
      fault = e.getMessage();
    }
    if (!fault.equals(before)) {
      onFault.run();
    }
    return fault.isEmpty();
  }

  boolean isPending() {
    return control instanceof Text text && !text.isDisposed() && !text.getText().equals(shown);
  }

  /** Scrolling the page past a list must neither change the list nor stop there. */
  private static void scrollThePage(Event wheel) {
    wheel.doit = false;
    for (Composite above = ((Control) wheel.widget).getParent();
        above != null;
        above = above.getParent()) {
      if (above instanceof ScrolledForm form) {
        form.setOrigin(form.getOrigin().x, form.getOrigin().y - wheel.count * LINE_HEIGHT);
      }
    }
  }

  private boolean isBox() {
    return setting.getEType() == EcorePackage.Literals.EBOOLEAN;
  }

  private Button picker(Composite parent) {
    Button button =
        Ui.button(
            parent,
            "",
            () -> PickDialog.edit(parent.getShell(), session, new Picks(owner, setting)));
    button.setImage(Ui.image("pick"));
    button.setAlignment(SWT.LEFT);
    return button;
  }

  private Text text(Composite parent, FormToolkit toolkit) {
    boolean notes = setting == Literals.STUDY__NOTES;
    Text text =
        toolkit.createText(
            parent, "", SWT.BORDER | (notes ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    text.setMessage(example());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Modify, event -> session.fire(Session.Change.TYPING));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && !NameCompletion.isOpen(text)) {
            revert();
            onFault.run();
          }
          event.doit |=
              event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
    return text;
  }

  private String example() {
    if (FormulaEdits.appliesTo(setting)) {
      return owner instanceof Factor
          ? "such as wages + rent"
          : "such as cost * (0.3 + 0.7 * score)";
    } else if (setting == Literals.ALLOCATION__EFFICIENCY_GAIN) {
      return "0 to 100";

    } else if (setting == Literals.STUDY__PERIOD_ORDER) {
      return "as their names say";
    } else if (setting.isMany()) {
      return "several, with commas";
    }
    return setting == Literals.BUDGET__TOTAL
        ? "+300 or -5%"
        : setting == Literals.BOUND__LOWER
            ? "-20%"
            : setting == Literals.BOUND__UPPER ? "+20%" : "";
  }

  private void revert() {
    fault = "";
    shown = FormulaEdits.shown(owner, setting);
    if (control instanceof Text text && !text.isDisposed() && !text.getText().equals(shown)) {
      text.setText(shown);
    }
  }

  private void set(Optional<?> value) {
    new Edits(session).set(owner, setting, value);
  }
}
