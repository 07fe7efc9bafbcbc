package com.example.cbc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;

/** COIN-OR CBC, run as a process for each program. */
public final class CbcBackend implements Backend {
  @Override
  public Availability availability() {
    try {
      Process process = new ProcessBuilder("cbc", "-quit").redirectErrorStream(true).start();
      Matcher version =
          Pattern.compile("Version: (\\S+)")
              .matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      return new Availability.Available(version.find() ? version.group(1) : "");
    } catch (IOException e) {
      return new Availability.Unavailable(
          "The program cbc is not on the PATH.",
          "On Debian or Ubuntu, run: sudo apt-get install coinor-cbc");
    }
  }

  @Override
  public boolean solvesIntegers() {
    return true;
  }

  @Override
  public Solver open() {
    try {
      return new CbcSolver(Files.createTempDirectory("cbc"));
    } catch (IOException e) {
      throw new SolverException("there is no room for its files", e);
    }
  }
}
