package org.deaworkbench.promises.replay;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;

/** A numbered folder in {@code releases}: commands, their inputs, and what that release gave. */
record Release(Path folder) {
  static final Path HOME = Build.current().root().resolve("releng/promises");

  /** The oldest first. */
  static List<Release> all() {
    return Folders.children(HOME.resolve("releases")).stream()
        .map(Release::new)
        .sorted(Comparator.comparingInt(Release::number))
        .toList();
  }

  static boolean isStored(Path file) {
    return file.toString().matches(".*\\.dea(result)?");
  }

  int number() {
    return Integer.parseInt(folder.getFileName().toString());
  }

  List<Command> commands() {
    return Command.parseAll(Folders.read(folder.resolve("commands.txt")));
  }

  Allowances allowances() {
    return Allowances.parse(Folders.read(folder.resolve("allowances.json")));
  }

  Path inputs() {
    return folder.resolve("inputs");
  }

  /** Holds a folder for each command. */
  Path recorded() {
    return folder.resolve("recorded");
  }

  Outcome recorded(Command command) {
    return new Outcome(recorded().resolve(command.name()));
  }

  /** Holds what the release saw in its stored files and its metamodels. */
  Path described() {
    return folder.resolve("described");
  }

  /** The studies that it shipped, and the studies and results that its commands saved. */
  List<Path> storedFiles() {
    return Folders.files(folder).stream().filter(Release::isStored).toList();
  }

  /** Where a check may write. That is kept until the next run, to look into a failure. */
  Path scratch(String purpose) {
    return HOME.resolve("target/release-" + number()).resolve(purpose);
  }

  @Override
  public String toString() {
    return "release " + number();
  }
}
