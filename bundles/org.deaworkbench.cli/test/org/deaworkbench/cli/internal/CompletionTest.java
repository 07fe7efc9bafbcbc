package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "eff, efficiency",
    "allocate t.csv --keep-p, --keep-productivity",
    "allocate t.csv --method z, zero-sum",
    "efficiency t.csv --model dir, directional",
    "malmquist t.csv --frontier g, global",
    "run --format j, json",
    "run stu, study.dea"
  })
  void bashCompletes(String typed, String completed) throws IOException {
    Files.createFile(folder.resolve("study.dea"));
    Files.writeString(folder.resolve("dea.bash"), Dea.run(List.of("completion")).out());
    String pressTab =
        """
        . ./dea.bash
        COMP_LINE="dea $0"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_dea
        echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", pressTab, typed)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertEquals(
        completed,
        new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
  }
}
