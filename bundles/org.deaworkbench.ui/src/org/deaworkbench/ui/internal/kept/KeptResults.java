package org.deaworkbench.ui.internal.kept;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.core.internal.fingerprint.Digest;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SavedResult;
import org.deaworkbench.model.study.Analysis;

/** The last result of each of a study's analyses, on disk. */
public final class KeptResults {

  private static final int MOST_STUDIES = 100;

  /** With the fingerprint in the file's name, the two can't get out of step. */
  private static final Pattern NAME = Pattern.compile("(\\w+)-(\\w+)\\.dearesult");

  private final StateFolder state;

  public KeptResults(Path study) {
    state = new StateFolder(study);
  }

  /** What an analysis's result is kept under. An ID alone may be given to another kind later. */
  public static String key(Analysis analysis) {
    return new Digest()
        .add(analysis.eClass().getName())
        .add(String.valueOf(analysis.getId()))
        .text();
  }

  /** Hands over the results in the study's own file, on another thread. */
  public void loadSaved(Consumer<List<SavedResult>> receiver) {
    state.later(
        folder ->
            receiver.accept(
                Files.exists(state.study())
                    ? DeaFiles.loadSavedResults(state.study())
                    : List.of()));
  }

  /** Hands over each result with its key, on another thread. */
  public void load(BiConsumer<String, SavedResult> receiver) {
    state.later(
        folder -> {
          Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
          for (Path file : StateFolder.files(folder)) {
            Matcher name = NAME.matcher(file.getFileName().toString());
            try {
              if (name.matches()) {
                receiver.accept(
                    name.group(1), new SavedResult(DeaFiles.loadResult(file), name.group(2)));
              }
            } catch (InvalidInputException e) {
              StateFolder.warn(e);
            }
          }
          forgetOldStudies();
        });
  }

  public void put(String key, SavedResult kept) {
    state.later(
        folder -> {
          Path file = folder.resolve(key + "-" + kept.fingerprint() + ".dearesult");
          DeaFiles.save(kept.result(), file);
          delete(folder, (owner, other) -> owner.equals(key) && !other.equals(file));
        });
  }

  /** Deletes the results of all other analyses. */
  public void retain(Set<String> keys) {
    state.later(folder -> delete(folder, (key, file) -> !keys.contains(key)));
  }

  private static void forgetOldStudies() throws IOException {
    List<Path> folders = new ArrayList<>(StateFolder.all());
    folders.sort(Comparator.comparingLong(folder -> -folder.toFile().lastModified()));
    for (Path folder : folders.stream().skip(MOST_STUDIES).toList()) {
      delete(folder, (key, file) -> true);
      if (StateFolder.files(folder).isEmpty()) {
        Files.delete(folder);
      }
    }
  }

  private static void delete(Path folder, BiPredicate<String, Path> doomed) throws IOException {
    for (Path file : StateFolder.files(folder)) {
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (name.matches() && doomed.test(name.group(1), file)) {
        Files.delete(file);
      }
    }
  }
}
