package org.deaworkbench.model;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.xml.sax.SAXParseException;

/** Loads and saves studies ({@code .dea}) and results ({@code .dearesult}). */
public final class DeaFiles {
  private DeaFiles() {}

  /**
   * Loads a study, in a resource of its own. It need not be valid, but it is whole.
   *
   * @throws InvalidInputException if the file is missing, damaged, or from a newer release
   */
  public static Study loadStudy(Path file) {
    Study study = load(file, Study.class);
    List<String> faults = StudyIntegrity.faults(study);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          file + " can't be opened:\n" + InvalidInputException.listing(faults));
    }
    Definitions.refresh(study);
    return study;
  }

  /** Loads a result; fails as {@link #loadStudy} does. */
  public static Result loadResult(Path file) {
    return load(file, Result.class);
  }

  /**
   * Saves a study atomically. The study itself is left as it is, in whatever resource it has.
   *
   * @throws InvalidInputException if the file can't be written; the old file is then whole
   */
  public static void save(Study study, Path file) {
    Study copy = EcoreUtil.copy(study);
    StudyIntegrity.prepareForSaving(copy);
    AtomicFiles.write(file, out -> writeRoot(copy, out));
  }

  /** Saves a result atomically. */
  public static void save(Result result, Path file) {
    AtomicFiles.write(file, out -> write(result, out));
  }

  /** Writes a result as a {@code .dearesult} file would hold it. */
  public static void write(Result result, OutputStream out) throws IOException {
    writeRoot(EcoreUtil.copy(result), out);
  }

  private static void writeRoot(EObject root, OutputStream out) throws IOException {
    Resource resource = new DeaResourceFactory().createResource(URI.createURI("draft.dea"));
    resource.getContents().add(root);
    try {
      resource.save(out, Map.of());
    } catch (RuntimeException e) {
      // EMF wraps what the stream throws.
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  private static <T> T load(Path file, Class<T> type) {
    Resource resource = resourceFor(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      SizeLimits.requireFileSize(file);
      resource.load(in, Map.of());
    } catch (Resource.IOWrappedException | RuntimeException e) {
      throw new InvalidInputException(file + " can't be opened: " + reason(e) + ".", e);
    } catch (IOException e) {
      throw InvalidInputException.of(file, "read", e);
    }
    if (resource.getContents().size() != 1 || !type.isInstance(resource.getContents().get(0))) {
      throw new InvalidInputException(
          file
              + " can't be opened: it does not hold one "
              + type.getSimpleName().toLowerCase(Locale.ROOT)
              + ".");
    }
    return type.cast(resource.getContents().get(0));
  }

  private static String reason(Throwable failure) {
    String place = "";
    Throwable cause = failure;
    for (Throwable next = failure; next != null; next = next.getCause()) {
      cause = next;
      if (next instanceof InvalidInputException) {
        return next.getMessage();
      } else if (next instanceof Resource.Diagnostic diagnostic) {
        place = " at line " + diagnostic.getLine();
      } else if (next instanceof SAXParseException parse) {
        place = " at line " + parse.getLineNumber();
      }
    }
    String detail =
        String.valueOf(cause.getMessage()).replaceAll(" \\(file:.*", "").replaceAll("\\.$", "");
    return "it is damaged" + place + " (" + detail + ")";
  }

  private static Resource resourceFor(Path file) {
    return new DeaResourceFactory()
        .createResource(URI.createFileURI(file.toAbsolutePath().toString()));
  }
}
