package org.deaworkbench.ui.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;

/** Cut, copy, paste and move for the parts of a tree. Copies can go to any open study. */
final class TreeEdits {
  /** A list that can take parts. */
  record Place(EObject owner, EReference list) {}

  /** A copied part; for a factor or an attribute, with its column by the unit's label. */
  private record Copied(
      EObject part,
      Map<String, Double> values,
      Map<String, String> texts,
      Map<String, String> columnNames) {}

  private static List<Copied> clipboard = List.of();

  private final Session session;

  TreeEdits(Session session) {
    this.session = session;
  }

  void copy(List<EObject> parts) {
    Map<String, String> columnNames =
        Stream.<Element>concat(
                session.study().getFactors().stream(), session.study().getAttributes().stream())
            .collect(Collectors.toMap(Element::getId, Studies::name));
    clipboard =
        parts.stream()
            .map(
                part ->
                    new Copied(
                        EcoreUtil.copy(part),
                        part instanceof Factor factor ? valuesOf(factor) : Map.of(),
                        part instanceof Attribute attribute ? textsOf(attribute) : Map.of(),
                        columnNames))
            .toList();
  }

  boolean canPaste(Object node) {
    return !clipboard.isEmpty()
        && clipboard.stream()
            .map(copied -> place(node, copied.part()))
            .distinct()
            .limit(2)
            .toList()
            .equals(List.of(place(node, clipboard.get(0).part())))
        && place(node, clipboard.get(0).part()).isPresent();
  }

  /** Returns the new parts. What they refer to is found in this study by name. */
  List<EObject> paste(Object node) {
    Place place = place(node, clipboard.get(0).part()).orElseThrow();
    List<EObject> parts = clipboard.stream().map(this::adopted).toList();
    Edits edits = new Edits(session);
    CompoundCommand command = new CompoundCommand("Paste");
    command.append(edits.addingRenamed("Paste", place.owner(), place.list(), parts));
    for (Unit unit :
        parts.get(0) instanceof Factor ? session.study().getUnits() : List.<Unit>of()) {
      Values values = Studies.values(unit);
      for (int i = 0; i < parts.size(); i++) {
        values =
            values.with(
                ((Factor) parts.get(i)).getId(),
                OptionalDouble.of(
                    clipboard.get(i).values().getOrDefault(Studies.label(unit), Double.NaN)));
      }
      command.append(new SetCommand(session.domain(), unit, Literals.UNIT__VALUES, values));
    }
    for (Unit unit :
        parts.get(0) instanceof Attribute ? session.study().getUnits() : List.<Unit>of()) {
      Texts texts = Studies.texts(unit);
      for (int i = 0; i < parts.size(); i++) {
        texts =
            texts.with(
                ((Attribute) parts.get(i)).getId(),
                clipboard.get(i).texts().getOrDefault(Studies.label(unit), ""));
      }
      command.append(new SetCommand(session.domain(), unit, Literals.UNIT__TEXTS, texts));
    }
    session.execute(command);
    return parts;
  }

  /**
   * Moves a part to a node: to the node's position if they are of one list, or else into the node.
   */
  void move(EObject part, Object node) {
    Place place = place(node, part).orElseThrow();
    List<?> list = (List<?>) place.owner().eGet(place.list());
    if (part.eContainer() == place.owner()) {
      session.execute(
          MoveCommand.create(
              session.domain(),
              place.owner(),
              place.list(),
              part,
              list.contains(node) ? list.indexOf(node) : list.size() - 1));
    } else {
      CompoundCommand command = new CompoundCommand("Move");
      command.append(RemoveCommand.create(session.domain(), part));
      command.append(new Edits(session).adding("Move", place.owner(), place.list(), List.of(part)));
      session.execute(command);
    }
  }

  /** The nearest list at or above the node that takes the part. */
  static Optional<Place> place(Object node, EObject part) {
    EObject owner =
        node instanceof ProviderContent.Folder folder
            ? folder.study()
            : node instanceof EObject object ? object : null;
    for (; owner != null; owner = owner.eContainer()) {
      for (EReference list : owner.eClass().getEAllContainments()) {
        if (list.getEType().isInstance(part)) {
          return Optional.of(new Place(owner, list));
        }
      }
    }
    return Optional.empty();
  }

  private Map<String, Double> valuesOf(Factor factor) {
    Map<String, Double> values = new HashMap<>();
    session
        .study()
        .getUnits()
        .forEach(
            unit ->
                Studies.value(unit, factor)
                    .ifPresent(value -> values.put(Studies.label(unit), value)));
    return values;
  }

  private Map<String, String> textsOf(Attribute attribute) {
    return session.study().getUnits().stream()
        .collect(
            Collectors.toMap(
                Studies::label, unit -> Studies.text(unit, attribute), (first, second) -> first));
  }

  /** A unit's texts under the IDs that its attributes' names have in this study. */
  private Texts adoptedTexts(Copied copied, Unit unit) {
    Map<String, String> texts = new HashMap<>();
    Studies.texts(unit)
        .entries()
        .forEach(
            (id, text) ->
                session.study().getAttributes().stream()
                    .filter(
                        attribute -> Studies.name(attribute).equals(copied.columnNames().get(id)))
                    .forEach(attribute -> texts.put(attribute.getId(), text)));
    return new Texts(texts);
  }

  private EObject adopted(Copied copied) {
    EObject part = EcoreUtil.copy(copied.part());
    if (part instanceof UnknownAnalysis) {
      throw new InvalidInputException(
          "'" + Labels.text(part) + "' can't be pasted without its plug-in.");
    }
    if (part instanceof Unit unit) {
      if (unit.getTexts() != null) {
        unit.setTexts(adoptedTexts(copied, unit));
      }
      Map<String, Double> byName = new HashMap<>();
      Studies.values(unit)
          .keys()
          .forEach(
              id ->
                  byName.put(copied.columnNames().get(id), unit.getValues().get(id).orElseThrow()));
      List<Factor> factors = session.study().getFactors();
      unit.setValues(
          Values.of(
              factors.stream().map(Factor::getId).toList(),
              factors.stream()
                  .mapToDouble(factor -> byName.getOrDefault(Studies.name(factor), Double.NaN))
                  .toArray()));
    }
    redirect(part);
    part.eAllContents().forEachRemaining(this::redirect);
    return part;
  }

  private void redirect(EObject part) {
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && !Literals.ELEMENT.isSuperTypeOf(reference.getEReferenceType())) {
        // A row that comes without its analysis has no budget or division here.
        if (part.eContainer() == null) {
          part.eUnset(reference);
        }
      } else if (!reference.isContainment() && part.eIsSet(reference)) {
        Object targets = part.eGet(reference);
        part.eSet(
            reference,
            targets instanceof List<?> many
                ? many.stream().map(this::counterpart).toList()
                : counterpart(targets));
      }
    }
  }

  private EObject counterpart(Object target) {
    EObject foreign = (EObject) target;
    return foreign.eContainer() == session.study()
        ? foreign
        : Studies.elements(session.study())
            .filter(
                own ->
                    own.eClass() == foreign.eClass()
                        && Labels.text(own).equals(Labels.text(foreign)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "What was copied refers to '"
                            + Labels.text(foreign)
                            + "', which this study does not have."));
  }
}
