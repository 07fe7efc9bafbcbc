package org.deaworkbench.model;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.deaworkbench.model.internal.xmi.Instructions;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.xml.sax.SAXParseException;

/** Loads and saves studies ({@code .dea}) and results ({@code .dearesult}). */
public final class DeaFiles {
  private static final int MOST_UNPACKED_BYTES = 1 << 28;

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
    SourcePaths.resolve(study, file);
    return study;
  }

  /** The results in a study's file. One that is damaged or from a newer release is passed over. */
  public static List<SavedResult> loadSavedResults(Path file) {
    try {
      return Instructions.find(Instructions.RESULT, file).stream()
          .flatMap(data -> unpacked(data).stream())
          .toList();
    } catch (IOException e) {
      throw InvalidInputException.of(file, "read", e);
    }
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
    save(study, List.of(), file);
  }

  /** The same, with the results that {@link SavedResult#fits fit} and whose analyses it has. */
  public static void save(Study study, List<SavedResult> results, Path file) {
    Study copy = EcoreUtil.copy(study);
    StudyIntegrity.prepareForSaving(copy);
    SourcePaths.relativise(copy, file);
    AtomicFiles.write(
        file,
        out -> {
          writeRoot(copy, out);
          for (SavedResult saved : results) {
            if (saved.fits() && saved.analysisIn(copy).isPresent()) {
              Instructions.write(
                  Instructions.RESULT, List.of(saved.fingerprint(), packed(saved.result())), out);
            }
          }
        });
  }

  /** Saves a result atomically. */
  public static void save(Result result, Path file) {
    AtomicFiles.write(file, out -> write(result, out));
  }

  /** Writes a result as a {@code .dearesult} file would hold it. */
  public static void write(Result result, OutputStream out) throws IOException {
    writeRoot(EcoreUtil.copy(result), out);
  }

  private static String packed(Result result) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      write(result, out);
    }
    return Base64.getUrlEncoder().encodeToString(bytes.toByteArray());
  }

  private static Optional<SavedResult> unpacked(String data) {
    try {
      List<String> fields = Instructions.fields(data);
      InputStream packed =
          new GZIPInputStream(
              new ByteArrayInputStream(Base64.getUrlDecoder().decode(fields.get(1))));
      Resource resource = new DeaResourceFactory().createResource(URI.createURI("saved.dearesult"));
      // What is cut off here fails to load.
      resource.load(new ByteArrayInputStream(packed.readNBytes(MOST_UNPACKED_BYTES)), Map.of());
      return Optional.of(new SavedResult((Result) resource.getContents().get(0), fields.get(0)));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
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
