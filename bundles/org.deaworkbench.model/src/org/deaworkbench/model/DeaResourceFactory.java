package org.deaworkbench.model;

import org.deaworkbench.model.internal.xmi.DeaResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Makes the EMF resources for {@code .dea} and {@code .dearesult} files. Registered inside Eclipse.
 */
public final class DeaResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new DeaResource(
        uri,
        () ->
            AnalysisKinds.installed().all().stream().map(kind -> kind.rules().settings()).toList(),
        InvalidInputException::new);
  }
}
