package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    assertThrows(
        StorageException.class,
        () ->
            AtomicFiles.write(
                file,
                out -> {
                  out.write(new byte[100_000]);
                  throw new UncheckedIOException(new IOException("Kein Platz"));
                }));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("a"), names());
  }

  @Test
  void onlyTheDisksFaultsAreStorageExceptions() {
    InvalidInputException wrongName =
        assertThrows(
            InvalidInputException.class, () -> save(folder.resolve("No space left/a"), ""));
    assertEquals(InvalidInputException.class, wrongName.getClass());
    IOException full = new FileSystemException("a", null, "No space left on device");
    assertEquals(StorageException.class, InvalidInputException.of(folder, "made", full).getClass());
  }

  @Test
  void keepsPermissionsOwnerAndGroup() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give files away");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    save(file, "new");
    assertEquals("new", Files.readString(file));
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "new", "much longer"})
  void overwritingKeepsTheFileItself(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Object inode = Files.getAttribute(file, "unix:ino");
    try (Draft draft = new Draft(file)) {
      draft.fill(out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
      draft.overwrite();
    }
    assertEquals(content, Files.readString(file));
    assertEquals(inode, Files.getAttribute(file, "unix:ino"));
    assertEquals(List.of("a"), names());
  }

  @Test
  void followsDanglingLinks() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("sub/second"), Path.of("../real"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("sub/second"));
    save(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(folder.resolve("real")));
  }

  @Test
  void refusesALoopOfLinks() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("a"));
    assertEquals(
        link + " can't be written: its links form a loop.",
        assertThrows(InvalidInputException.class, () -> save(link, "")).getMessage());
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void removesOnlyTheDraftsThatWereAbandoned() throws IOException {
    for (String old : List.of(".dea-0123456789abcdef.tmp", ".dea-notes.tmp")) {
      Files.setLastModifiedTime(Files.createFile(folder.resolve(old)), FileTime.fromMillis(0));
    }
    Files.setLastModifiedTime(
        Files.createFile(folder.resolve(".dea-fedcba9876543210.tmp")),
        FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
    save(folder.resolve("a"), "new");
    assertEquals(List.of(".dea-fedcba9876543210.tmp", ".dea-notes.tmp", "a"), names());
  }

  /** Closes the stream, as a library may. */
  private static void save(Path file, String content) {
    AtomicFiles.write(
        file,
        out -> {
          out.write(content.getBytes(StandardCharsets.UTF_8));
          out.close();
        });
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
