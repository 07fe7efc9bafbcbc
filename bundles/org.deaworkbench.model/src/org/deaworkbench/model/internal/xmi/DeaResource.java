package org.deaworkbench.model.internal.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * XMI with a line for each object, and with the format's version in its namespace. Loading reads
 * nothing but the file itself: no document type, no schema, no package and no other file.
 */
public final class DeaResource extends XMIResourceImpl {

  /**
   * Java 24 lowered these, and counts each escaped character as an entity, so valid files pass
   * them. Without a document type no entity can grow, and the file's size has its own limit.
   */
  private static final List<String> LIFTED_LIMITS =
      List.of(
          "totalEntitySizeLimit",
          "maxGeneralEntitySizeLimit",
          "elementAttributeLimit",
          "maxElementDepth");

  private final Supplier<List<EClass>> plugInSettings;
  private final Function<String, RuntimeException> refusal;

  /**
   * @param plugInSettings gives the classes of the installed kinds of analysis, when a file needs
   *     them
   * @param refusal makes the exception for a file that can't be loaded, from the reason
   */
  public DeaResource(
      URI uri, Supplier<List<EClass>> plugInSettings, Function<String, RuntimeException> refusal) {
    super(uri);
    this.plugInSettings = plugInSettings;
    this.refusal = refusal;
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
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    super.doSave(out, options);
    if (getContents().size() == 1
        && getContents().get(0) instanceof Study study
        && !study.getSource().isEmpty()) {
      Instructions.write(Instructions.SOURCE, study.getSource(), out);
    }
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
        SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
        for (String limit : LIFTED_LIMITS) {
          parser.setProperty("jdk.xml." + limit, "0");
        }
        return parser;
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new ClosedHandler(resource, helper, options, plugInSettings, refusal);
      }
    };
  }

  @Override
  protected XMLSave createXMLSave() {
    return new XMISaveImpl(createXMLHelper()) {
      @Override
      protected void saveElement(EObject part, EStructuralFeature list) {
        if (part instanceof UnknownAnalysis unknown && unknown.getSource() != null) {
          declareXSI = true;
          doc.addText("  " + ForeignElement.restored(unknown) + "\n");
        } else {
          super.saveElement(part, list);
        }
      }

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
}
