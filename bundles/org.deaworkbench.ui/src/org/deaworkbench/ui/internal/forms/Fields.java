package org.deaworkbench.ui.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Problem;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.Section;

/** The fields of one form, with a line under each part for what is wrong with it. */
public final class Fields {
  /** A column of text about each row, which follows the study. */
  record Remark<P>(String heading, Function<P, String> text) {}

  private record Message(EObject subject, Label label) {}

  private final FormToolkit toolkit;
  private final Session session;
  private final Runnable reflow;
  private final List<Field> fields = new ArrayList<>();
  private final List<Message> messages = new ArrayList<>();
  private final Map<Label, Supplier<String>> notes = new HashMap<>();

  /** {@code reflow} lays the form out again. */
  public Fields(FormToolkit toolkit, Session session, Runnable reflow) {
    this.toolkit = toolkit;
    this.session = session;
    this.reflow = reflow;
  }

  public FormToolkit toolkit() {
    return toolkit;
  }

  /** A titled section, whose body is a grid with this many columns. */
  public Composite section(Composite parent, String title, String description, int columns) {
    Section section = toolkit.createSection(parent, ExpandableComposite.TITLE_BAR);
    section.setText(Ui.literal(title));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(section);
    Composite body = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(2, 2).spacing(6, 4).applyTo(body);
    section.setClient(body);
    if (!description.isEmpty()) {
      note(body, description, columns);
    }
    return body;
  }

  public Label note(Composite parent, String text, int columns) {
    return Ui.wrapping(toolkit.createLabel(parent, Ui.literal(text), SWT.WRAP), columns);
  }

  /** A note that follows the study. */
  public void note(Composite parent, int columns, Supplier<String> text) {
    notes.put(note(parent, text.get(), columns), text);
  }

  /** Gives a note another text, and room for it. */
  void retext(Label note, String text) {
    if (!Ui.literal(text).equals(note.getText())) {
      note.setText(Ui.literal(text));
      reflow.run();
    }
  }

  public ImageHyperlink link(Composite parent, String text, String icon, Runnable work) {
    ImageHyperlink link = toolkit.createImageHyperlink(parent, SWT.NONE);
    link.setText(Ui.literal(text));
    link.setImage(Ui.image(icon));
    link.setUnderlined(false);
    // The work may dispose of the link, so it waits until the click is over.
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> Ui.later(parent, work)));
    return link;
  }

  /** A label and a field, in two columns. */
  public void labelled(Composite parent, EObject owner, EStructuralFeature setting) {
    toolkit.createLabel(parent, heading(setting)).setToolTipText(Labels.description(setting));
    add(parent, owner, setting);
  }

  public Control add(Composite parent, EObject owner, EStructuralFeature setting) {
    Field field = new Field(parent, toolkit, session, owner, setting, this::refresh);
    fields.add(field);
    return field.control();
  }

  /** A line that appears when the part has a problem. */
  public void message(Composite parent, EObject subject, int columns) {
    Label label = note(parent, "", columns);

    Ui.show(label, false);
    messages.add(new Message(subject, label));
  }

  /** A section with a row of fields for each part of a list, and links to add and remove rows. */
  public void rows(
      Composite parent,
      EObject owner,
      EReference list,
      List<? extends EStructuralFeature> settings,
      String description) {
    List<EObject> parts = ((List<?>) owner.eGet(list)).stream().map(EObject.class::cast).toList();
    rows(
        section(parent, Labels.name(list), description, settings.size() + 1),
        parts,
        settings,
        Labels.type(list.getEReferenceType()),
        () -> new Edits(session).addNew(owner, list, list.getEReferenceType()));
  }

  /** Fills a section that has one column more than there are settings. */
  void rows(
      Composite body,
      List<? extends EObject> parts,
      List<? extends EStructuralFeature> settings,
      String type,
      Runnable adding) {
    rows(body, parts, settings, List.of(), type, adding);
  }

  /** The same with remarks after the fields, which take a column each. */
  <P extends EObject> void rows(
      Composite body,
      List<P> parts,
      List<? extends EStructuralFeature> settings,
      List<Remark<P>> remarks,
      String type,
      Runnable adding) {
    int columns = settings.size() + remarks.size() + 1;
    if (!parts.isEmpty()) {
      settings.forEach(
          setting ->
              GridDataFactory.swtDefaults()
                  .indent(8, 0)
                  .applyTo(toolkit.createLabel(body, heading(setting))));
      remarks.forEach(remark -> remark(body, remark.heading()));
      toolkit.createLabel(body, "");
    }
    for (P part : parts) {
      settings.forEach(setting -> add(body, part, setting));
      remarks.forEach(remark -> notes.put(remark(body, ""), () -> remark.text().apply(part)));
      link(body, "", "remove", () -> new Edits(session).delete(List.of(part)))
          .setToolTipText("Remove");
      message(body, part, columns);
    }
    String kind = type.toLowerCase(Locale.ROOT);
    GridDataFactory.swtDefaults()
        .span(columns, 1)
        .applyTo(
            link(body, (kind.matches("[aeiou].*") ? "Add an " : "Add a ") + kind, "add", adding));
  }

  public void refresh() {
    fields.removeIf(field -> field.control().isDisposed());
    messages.removeIf(message -> message.label().isDisposed());
    fields.forEach(Field::refresh);
    notes.keySet().removeIf(Label::isDisposed);
    boolean moved = false;
    for (Map.Entry<Label, Supplier<String>> note : notes.entrySet()) {
      String text = Ui.literal(note.getValue().get());
      moved |= !text.equals(note.getKey().getText());
      note.getKey().setText(text);
    }
    for (Message message : messages) {
      String text =
          Ui.literal(
              Stream.concat(
                      fields.stream()
                          .filter(field -> field.owner() == message.subject())
                          .flatMap(field -> field.fault().stream()),
                      session.problems(message.subject()).stream()
                          .filter(Problem::isError)
                          .map(Problem::message))
                  .limit(4)
                  .collect(Collectors.joining("\n")));
      moved |= !text.equals(message.label().getText());
      message.label().setText(text);
      ErrorStyle.apply(message.label(), true);
      Ui.show(message.label(), !text.isEmpty());
    }
    if (moved) {
      reflow.run();
    }
  }

  /** Commits all typing, and says whether all of it was valid. */
  public boolean commit() {
    return List.copyOf(fields).stream().filter(field -> !field.commit()).toList().isEmpty();
  }

  public boolean isPending() {
    return fields.stream().anyMatch(Field::isPending);
  }

  /** The parts that have a field. */
  Set<EObject> owners() {
    return fields.stream()
        .filter(field -> !field.control().isDisposed())
        .map(Field::owner)
        .collect(Collectors.toSet());
  }

  /** The field that a problem is about, or else the first of its subject. */
  public Optional<Control> controlFor(Problem problem) {
    List<Field> live =
        fields.stream()
            .filter(field -> !field.control().isDisposed() && field.owner() == problem.subject())
            .toList();
    return live.stream()
        .filter(field -> field.edits(problem))
        .findFirst()
        .or(() -> live.stream().findFirst())
        .map(Field::control);
  }

  private Label remark(Composite parent, String text) {
    Label label = toolkit.createLabel(parent, text);
    GridDataFactory.swtDefaults().indent(18, 0).applyTo(label);
    return label;
  }

  /** A check box bears its own name. */
  private static String heading(EStructuralFeature setting) {
    return setting.getEType() == EcorePackage.Literals.EBOOLEAN ? "" : Labels.name(setting);
  }
}
