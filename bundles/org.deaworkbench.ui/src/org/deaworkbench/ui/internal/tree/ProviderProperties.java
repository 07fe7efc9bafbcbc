package org.deaworkbench.ui.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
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
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.DialogCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;

/**
 * Shows the Properties view what EMF's item providers say of a part; a unit has a property for each
 * factor and attribute.
 */
final class ProviderProperties implements IPropertySource {
  private final Session session;
  private final EObject part;

  ProviderProperties(Session session, EObject part) {
    this.session = session;
    this.part = part;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    List<IPropertyDescriptor> descriptors = new ArrayList<>();
    for (IItemPropertyDescriptor item :
        new AdapterFactoryItemDelegator(session.domain().getAdapterFactory())
            .getPropertyDescriptors(part)) {
      EStructuralFeature setting = (EStructuralFeature) item.getFeature(part);
      if (setting == Literals.UNIT__VALUES) {
        session
            .study()
            .getFactors()
            .forEach(
                factor ->
                    descriptors.add(
                        Definitions.isComputed(factor)
                            ? new PropertyDescriptor(factor, Labels.text(factor))
                            : typed(factor, Labels.text(factor), Studies.words(factor.getRole()))));
      } else if (setting == Literals.UNIT__TEXTS) {
        session
            .study()
            .getAttributes()
            .forEach(
                attribute ->
                    descriptors.add(new TextPropertyDescriptor(attribute, Labels.text(attribute))));
      } else if (setting == Literals.ELEMENT__ID || setting.isTransient()) {
        descriptors.add(new PropertyDescriptor(setting, Labels.name(setting)));
      } else if (Picks.appliesTo(setting)) {
        descriptors.add(picked(setting));
      } else if (isChosen(setting)) {
        descriptors.add(
            new ComboBoxPropertyDescriptor(
                setting,
                Labels.name(setting),
                choices(setting).stream()
                    .map(choice -> SettingValues.choiceText(part, setting, choice))
                    .toArray(String[]::new)));
      } else {
        descriptors.add(typed(setting, Labels.name(setting), Labels.description(setting)));
      }
    }
    return descriptors.toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    if (id instanceof Attribute attribute) {
      return Studies.text((Unit) part, attribute);
    }
    if (id instanceof Factor factor) {
      return Studies.value((Unit) part, factor).stream()
          .mapToObj(Decimals::exact)
          .findFirst()
          .orElse("");
    }
    EStructuralFeature setting = (EStructuralFeature) id;
    if (Picks.appliesTo(setting)) {
      return new Picks(part, setting).summary();
    }
    return isChosen(setting)
        ? (Object) choices(setting).indexOf(Optional.ofNullable(part.eGet(setting)))
        : FormulaEdits.shown(part, setting);
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    if (id instanceof Factor factor) {
      new Edits(session)
          .set(
              part,
              Literals.UNIT__VALUES,
              Optional.of(
                  Studies.values((Unit) part)
                      .with(factor.getId(), SettingValues.number((String) value))));
    } else if (id instanceof Attribute attribute) {
      new Edits(session).setText((Unit) part, attribute, ((String) value).strip());
    } else if (id instanceof EStructuralFeature setting
        && !Picks.appliesTo(setting)
        && !Objects.equals(value, -1)) {
      new Edits(session)
          .set(
              part,
              setting,
              value instanceof Integer index
                  ? choices(setting).get(index)
                  : SettingValues.parse(setting, (String) value));
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return id instanceof EStructuralFeature setting
        && setting != Literals.ELEMENT__ID
        && !setting.isTransient()
        && part.eIsSet(setting);
  }

  @Override
  public void resetPropertyValue(Object id) {
    if (isPropertySet(id)) {
      new Edits(session)
          .set(
              part,
              (EStructuralFeature) id,
              Optional.ofNullable(((EStructuralFeature) id).getDefaultValue()));
    }
  }

  @Override
  public Object getEditableValue() {
    return part;
  }

  /** The dialog makes the edit itself, so the cell has no value to hand on. */
  private PropertyDescriptor picked(EStructuralFeature setting) {
    return new PropertyDescriptor(setting, Labels.name(setting)) {
      @Override
      public CellEditor createPropertyEditor(Composite parent) {
        return new DialogCellEditor(parent) {
          @Override
          protected Object openDialogBox(Control cell) {
            Ui.later(
                parent,
                () -> PickDialog.edit(parent.getShell(), session, new Picks(part, setting)));
            return null;
          }
        };
      }
    };
  }

  private PropertyDescriptor typed(Object id, String name, String description) {
    PropertyDescriptor descriptor = new TextPropertyDescriptor(id, name);
    descriptor.setDescription(description);
    descriptor.setValidator(
        text -> {
          try {
            Objects.requireNonNull(
                id instanceof Factor
                    ? SettingValues.number((String) text)
                    : SettingValues.parse((EStructuralFeature) id, (String) text));
            return null;
          } catch (IllegalArgumentException | InvalidInputException e) {
            return e.getMessage();
          }
        });
    return descriptor;
  }

  private static boolean isChosen(EStructuralFeature setting) {
    return SettingValues.isChosen(setting) || setting.getEType() == EcorePackage.Literals.EBOOLEAN;
  }

  private List<Optional<?>> choices(EStructuralFeature setting) {
    return SettingValues.isChosen(setting)
        ? SettingValues.choices(part, setting)
        : List.of(Optional.of(false), Optional.of(true));
  }
}
