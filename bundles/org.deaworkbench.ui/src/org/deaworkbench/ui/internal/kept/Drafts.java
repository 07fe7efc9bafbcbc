package org.deaworkbench.ui.internal.kept;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Study;

/** A study with its unsaved edits, on disk for as long as it has any. */
public final class Drafts {
  /** An edited study, and the stamp of the version of its file that was edited. */
  public record Draft(Study study, String stamp) {}

  private static final String CONTENT = "unsaved.dea";

  /** The study's path, and on the last line its stamp. */
  private static final String ORIGIN = "unsaved.txt";

  private final StateFolder state;
  private final AtomicLong requests = new AtomicLong();

  public Drafts(Path study) {
    state = new StateFolder(study);
  }

  /** The studies that have a draft. At the start, these were open when the workbench died. */
  public static List<Path> studies() {
    List<Path> studies = new ArrayList<>();
    try {
      for (Path folder : StateFolder.all()) {
        if (Files.exists(folder.resolve(CONTENT)) && Files.exists(folder.resolve(ORIGIN))) {
          String origin = Files.readString(folder.resolve(ORIGIN));
          studies.add(Path.of(origin.substring(0, origin.lastIndexOf('\n'))));
        }
      }
    } catch (IOException e) {
      StateFolder.warn(e);
    }
    return studies;
  }

  public Optional<Draft> load() {
    Path folder = state.folder();
    try {
      if (Files.exists(folder.resolve(CONTENT))) {
        String origin = Files.readString(folder.resolve(ORIGIN));
        return Optional.of(
            new Draft(
                DeaFiles.loadStudy(folder.resolve(CONTENT)),
                origin.substring(origin.lastIndexOf('\n') + 1)));
      }
    } catch (IOException | InvalidInputException e) {
      StateFolder.warn(e);
    }
    return Optional.empty();
  }

  /** The study must be a copy that nothing edits. If writing lags, only the latest is written. */
  public void put(Draft draft) {
    long turn = requests.incrementAndGet();
    state.later(
        folder -> {
          if (turn == requests.get()) {
            byte[] origin = (state.study() + "\n" + draft.stamp()).getBytes(StandardCharsets.UTF_8);
            AtomicFiles.write(folder.resolve(ORIGIN), out -> out.write(origin));
            DeaFiles.save(draft.study(), folder.resolve(CONTENT));
          }
        });
  }

  public void discard() {
    requests.incrementAndGet();
    state.later(
        folder -> {
          Files.deleteIfExists(folder.resolve(CONTENT));
          Files.deleteIfExists(folder.resolve(ORIGIN));
        });
  }
}
