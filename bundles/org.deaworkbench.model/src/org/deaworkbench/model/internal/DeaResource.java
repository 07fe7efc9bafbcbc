package org.deaworkbench.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.results.ResultsPackage;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.helpers.DefaultHandler;

/**
 * XMI with a line for each object, and with the format's version in its namespace. Loading reads
 * nothing but the file itself: no document type, no schema, no package and no other file.
 */
public final class DeaResource extends XMIResourceImpl {
  private static final String NAMESPACE_PREFIX = "urn:dea-workbench:";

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

  private static final class ClosedHandler extends SAXXMIHandler {
    ClosedHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
    }

    @Override
    protected EPackage getPackageForURI(String namespace) {
      if (StudyPackage.eNS_URI.equals(namespace)) {
        return StudyPackage.eINSTANCE;
      }
      if (ResultsPackage.eNS_URI.equals(namespace)) {
        return ResultsPackage.eINSTANCE;
      }
      // EMF asks about XML's own namespaces too, and takes null for "no package".
      if (namespace == null
          || XMIResource.XMI_URI.equals(namespace)
          || XMLResource.XSI_URI.equals(namespace)) {
        return null;
      }
      throw new InvalidInputException(
          namespace.startsWith(NAMESPACE_PREFIX)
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
