package org.deaworkbench.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.model.InvalidInputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.xml.sax.helpers.DefaultHandler;

/**
 * XMI with a line for each object, and with the format's version in its namespace. Loading reads
 * nothing but the file itself: no document type, no schema, no package and no other file.
 */
public final class DeaResource extends XMIResourceImpl {

  public DeaResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    getDefaultSaveOptions().put(OPTION_LINE_WIDTH, Integer.MAX_VALUE);
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultSaveOptions().put(OPTION_FLUSH_THRESHOLD, 1 << 16);
    getDefaultSaveOptions().put(OPTION_USE_FILE_BUFFER, false);

    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);

    getDefaultLoadOptions()
        .put(
            OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    // The map makes references quick to resolve, but would go stale once IDs are edited.
    setIntrinsicIDToEObjectMap(new HashMap<>());
    try {
      super.doLoad(in, options);
    } finally {
      setIntrinsicIDToEObjectMap(null);
    }
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new ClosedHandler(resource, helper, options);
      }
    };
  }

  @Override
  protected XMLSave createXMLSave() {
    return new XMISaveImpl(createXMLHelper()) {
      @Override
      public void addNamespaceDeclarations() {
        doc.addAttribute(XMI_VER_NS, VERSION_VALUE);
        doc.addAttribute(XMI_XMLNS, XMI_URI);
        if (declareXSI) {
          doc.addAttribute(XSI_XMLNS, XSI_URI);
        }
        for (EPackage metamodel : helper.packages()) {
          doc.addAttributeNS(
              XML_NS,
              helper.getPrefix(metamodel),
              getContents().stream()
                  .filter(root -> root.eClass().getEPackage() == metamodel)
                  .map(FormatVersions::namespaceFor)
                  .max(Comparator.naturalOrder())
                  .orElse(metamodel.getNsURI()));
        }
      }
    };
  }

  private static final class ClosedHandler extends SAXXMIHandler {
    ClosedHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
    }

    @Override
    protected EPackage getPackageForURI(String namespace) {
      Optional<EPackage> metamodel = FormatVersions.metamodel(namespace);
      if (metamodel.isPresent()) {
        return metamodel.get();
      }
      // EMF asks about XML's own namespaces too, and takes null for "no package".
      if (namespace == null
          || XMIResource.XMI_URI.equals(namespace)
          || XMLResource.XSI_URI.equals(namespace)) {
        return null;
      }
      throw new InvalidInputException(
          namespace.startsWith(FormatVersions.NAMESPACE_PREFIX)
              ? "it has the format "
                  + namespace
                  + ", from a newer DEA Workbench. Update the product to open it"
              : "it is not a DEA Workbench file");
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String reference) {
      throw new InvalidInputException(
          "line "
              + getLineNumber()
              + " refers to another file ("
              + reference
              + "), which is not allowed");
    }
  }
}
