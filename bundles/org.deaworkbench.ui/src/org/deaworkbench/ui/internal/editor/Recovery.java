package org.deaworkbench.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.SessionHost;
import org.deaworkbench.ui.internal.kept.Drafts;
import org.deaworkbench.ui.internal.kept.StateFolder;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;

/** Writes a draft a moment after each edit, and takes up one that a crash has left behind. */
final class Recovery {
  private static final int DELAY_MILLIS = 500;

  private final Session session;
  private final Widget owner;
  private final Runnable write = this::write;
  private DiskFile file;
  private Drafts drafts;

  /**
   * Opens a study, with the edits of its draft if it has one.
   *
   * @throws InvalidInputException if the file can't be read
   */
  Recovery(DiskFile opened, SessionHost host, Widget owner) {
    this.owner = owner;
    Path path = opened.path();
    drafts = new Drafts(path);
    Optional<Drafts.Draft> draft = drafts.load();
    // With the draft's stamp, a file that has changed since is not overwritten unasked.
    file = draft.map(found -> new DiskFile(path, found.stamp())).orElse(opened);
    Study saved =
        draft.isPresent() && Files.notExists(path) ? emptyStudy(path) : DeaFiles.loadStudy(path);
    session = new Session(saved, path, host, owner);
    draft.ifPresent(found -> session.recover(found.study()));
    session.listen(
        owner,
        change -> {
          if (change == Session.Change.MODEL) {
            owner.getDisplay().timerExec(DELAY_MILLIS, write);
          }
        });
  }

  Session session() {
    return session;
  }

  /** The version of the file that the edits started from. */
  DiskFile file() {
    return file;
  }

  void savedTo(DiskFile saved) {
    drafts.discard();
    file = saved;
    drafts = new Drafts(saved.path());
    drafts.discard();
  }

  /** On closing, the user has saved the edits or has given them up. */
  void close() {
    drafts.discard();
    StateFolder.finishWork();
  }

  private void write() {
    if (owner.isDisposed()) {
      return;
    }
    if (session.stack().isSaveNeeded()) {
      drafts.put(new Drafts.Draft(EcoreUtil.copy(session.study()), file.stamp()));
    } else {
      drafts.discard();
    }
  }

  private static Study emptyStudy(Path path) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    new ResourceImpl(URI.createFileURI(path.toString())).getContents().add(study);
    return study;
  }
}
