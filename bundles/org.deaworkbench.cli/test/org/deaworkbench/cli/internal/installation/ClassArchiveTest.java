package org.deaworkbench.cli.internal.installation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir Path folder;
  private int dumps;

  @Test
  void isMadeOnceAndAgainWhenAJarChanges() throws Exception {
    ClassArchive archive = archiveOf("one");
    assertTrue(archive.isDue());
    archive.make(this::dump);
    archive.make(this::dump);
    assertFalse(archive.isDue());
    assertEquals("dump 1", Files.readString(archive.file()));

    Files.setLastModifiedTime(folder.resolve("one.jar"), FileTime.fromMillis(1000));
    assertTrue(archive.isDue());
    archive.make(this::dump);
    assertEquals("dump 2", Files.readString(archive.file()));
  }

  @Test
  void aFailureIsTriedAgainOnlyAfterAPause() throws Exception {
    ClassArchive archive = archiveOf("one");
    assertThrows(IOException.class, () -> archive.make(scratch -> scratch.resolve("none")));
    assertFalse(archive.isDue());
    Files.setLastModifiedTime(
        archive.file().resolveSibling("made-from.txt"),
        FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    assertTrue(archive.isDue());
  }

  @Test
  void removesOnlyWhatNoProductCanUse() throws Exception {
    ClassArchive kept = archiveOf("kept");
    ClassArchive gone = archiveOf("gone");
    kept.make(this::dump);
    gone.make(this::dump);
    Files.delete(folder.resolve("gone.jar"));
    Path stopped = Files.createDirectories(folder.resolve("classes-new/draft1"));
    Path foreign = Files.createDirectories(folder.resolve("classes-of-2025"));
    archiveOf("new").make(this::dump);
    assertEquals(
        List.of(true, false, false, true),
        Stream.of(kept.file(), gone.file(), stopped, foreign).map(Files::exists).toList());
  }

  private ClassArchive archiveOf(String name) throws IOException {
    return new ClassArchive(
        folder.resolve("classes-" + name),
        List.of(Files.writeString(folder.resolve(name + ".jar"), name)));
  }

  private Path dump(Path scratch) throws IOException {
    return Files.writeString(scratch.resolve("new.jsa"), "dump " + ++dumps);
  }
}
