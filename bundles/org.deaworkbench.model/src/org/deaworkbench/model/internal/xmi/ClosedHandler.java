package org.deaworkbench.model.internal.xmi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * Reads a file with the installed metamodels alone. An analysis of an unknown kind is set aside.
 */
final class ClosedHandler extends SAXXMIHandler {
  private final Supplier<List<EClass>> plugInSettings;
  private final Function<String, RuntimeException> refusal;
  private final Map<String, String> rootNamespaces = new LinkedHashMap<>();
  private final Map<String, EPackage> plugInMetamodels = new HashMap<>();
  private Optional<ForeignElement> foreign = Optional.empty();

  ClosedHandler(
      XMLResource resource,
      XMLHelper helper,
      Map<?, ?> options,
      Supplier<List<EClass>> plugInSettings,
      Function<String, RuntimeException> refusal) {
    super(resource, helper, options);
    this.plugInSettings = plugInSettings;
    this.refusal = refusal;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (elements.isEmpty()) {
      rootNamespaces.putAll(ForeignElement.namespaces(attributes));
    } else if (foreign.isEmpty()
        && objects.peek() instanceof Study
        && name.equals(Literals.STUDY__ANALYSES.getName())) {
      foreign = unknownKind(attributes).map(kind -> new ForeignElement(kind, rootNamespaces));
    }
    if (foreign.isPresent()) {
      foreign.get().start(name, attributes);
    } else {
      super.startElement(uri, localName, name, attributes);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    foreign.ifPresentOrElse(
        element -> element.text(new String(text, start, length)),
        () -> super.characters(text, start, length));
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (foreign.isEmpty()) {
      super.endElement(uri, localName, name);
      return;
    }
    foreign
        .get()
        .end(name)
        .ifPresent(
            analysis -> {
              ((Study) objects.peek()).getAnalyses().add(analysis);
              foreign = Optional.empty();
            });
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals(Instructions.SOURCE)
        && !xmlResource.getContents().isEmpty()
        && xmlResource.getContents().get(0) instanceof Study study) {
      study.getSource().addAll(Instructions.fields(data));
    }
  }

  @Override
  protected EPackage getPackageForURI(String namespace) {
    Optional<EPackage> metamodel =
        FormatVersions.metamodel(namespace)
            .or(() -> Optional.ofNullable(plugInMetamodels.get(namespace)));
    if (metamodel.isPresent()) {
      return metamodel.get();
    }
    // EMF asks about XML's own namespaces too, and takes null for "no package".
    if (namespace == null
        || XMIResource.XMI_URI.equals(namespace)
        || XMLResource.XSI_URI.equals(namespace)) {
      return null;
    }
    throw refusal.apply(
        namespace.startsWith(FormatVersions.NAMESPACE_PREFIX)
            ? "it has the format "
                + namespace
                + ", from a newer DEA Workbench. Update the product to open it"
            : "it is not a DEA Workbench file");
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String reference) {
    throw refusal.apply(
        "line "
            + getLineNumber()
            + " refers to another file ("
            + reference
            + "), which is not allowed");
  }

  /** The class and the namespace of an analysis, unless they are installed. */
  private Optional<String> unknownKind(Attributes attributes) {
    String[] type = Objects.requireNonNullElse(attributes.getValue("xsi:type"), "").split(":", 2);
    String namespace =
        ForeignElement.namespaces(attributes).getOrDefault(type[0], rootNamespaces.get(type[0]));
    if (type.length < 2 || namespace == null) {
      // EMF reports this as damage.
      return Optional.empty();
    }
    Optional<EPackage> metamodel =
        FormatVersions.metamodel(namespace)
            .filter(own -> own.getEClassifier(type[1]) != null)
            .or(
                () ->
                    plugInSettings.get().stream()
                        .filter(settings -> settings.getName().equals(type[1]))
                        .map(EClass::getEPackage)
                        .filter(other -> namespace.equals(other.getNsURI()))
                        .findFirst());
    metamodel.ifPresent(found -> plugInMetamodels.put(namespace, found));
    return metamodel.isPresent() ? Optional.empty() : Optional.of(type[1] + " (" + namespace + ")");
  }
}
