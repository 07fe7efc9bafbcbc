import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole processes side by side and prints their ratios. Arguments: the {@code dea} command,
 * and a pattern for the lines to run. DEA_GENERATOR may name a command that prints the usual table,
 * given the number of units, and DEA_TIED_TABLE a copy of the engines table, which has many ties.
 */
final class Benchmark {
  private static final int REPEATS = 3;
  private static final double REPEAT_BELOW_SECONDS = 8;
  private static final String BUDGETS =
      " --budget x1=+2% --budget x2=-3% --budget x3=0 --budget y1=+3% --budget y2=+2% --bounds"
          + " x1=-20%..+20% --bounds x2=-20%..+20% --bounds x3=-20%..+20% --bounds y1=-10%..+30%"
          + " --bounds y2=-10%..+30%";
  private static final String ENGINES =
      " --inputs Displacement --fixed-inputs Cylinder --outputs Power,Torque --undesirable-outputs"
          + " CO2";

  /**
   * A table of {@code side} inputs and as many outputs, with a share of its units on the frontier.
   * In a panel, the frontier moves out and the last output is an emission.
   */
  private record Data(int units, int side, double efficient, int years) {
    Data(int units, int side, double efficient) {
      this(units, side, efficient, 1);
    }

    Data(int units) {
      this(units, 3, 0);
    }
  }

  private record Job(String command, Data data, String options, String heap) {
    Job with(String more) {
      return new Job(command, data, options + " " + more, heap);
    }
  }

  private record Timing(double seconds, double figure) {}

  private final String dea;
  private final Pattern wanted;
  private final Path folder;
  private final Map<Job, Timing> timings = new HashMap<>();

  private Benchmark(String dea, String pattern) throws IOException {
    this.dea = dea;
    wanted = Pattern.compile(pattern);
    folder = Files.createDirectories(Path.of("target", "benchmark"));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Benchmark(arguments[0], arguments[1]).run();
  }

  private void run() throws IOException, InterruptedException {
    Job radial = job("efficiency", new Data(5000), "1g");
    Job mpss = job("mpss", new Data(5000), "1g");
    Job radialLarge = job("efficiency", new Data(50_000), "1g");
    Job mpssLarge = job("mpss", new Data(50_000), "1g");
    Job plan = job("allocate", new Data(300), "2g").with(BUDGETS);
    Job planMedium = job("allocate", new Data(1000), "2g").with(BUDGETS);
    Job planLarge = job("allocate", new Data(10_000), "2g").with(BUDGETS);
    Job bootstrap = job("efficiency", new Data(200), "1g").with("--bootstrap 2000");
    System.out.printf("%-58s %8s %8s %7s%n", "first / second", "first s", "second s", "ratio");
    compare("radial 5,000: plain / fast", radial.with("--plain"), radial, true);
    compare("MPSS 5,000 / radial 5,000", mpss, radial, false);
    compare("radial 50,000 / 5,000", radialLarge, radial, false);
    compare("MPSS 50,000 / 5,000", mpssLarge, mpss, false);
    compare("allocation 300: whole LP / decomposed", plan.with("--plain"), plan, true);
    compare("allocation 10,000 / 1,000", planLarge, planMedium, false);
    compare(
        "allocation 10,000: productivity kept / not",
        planLarge.with("--keep-productivity"),
        planLarge,
        false);
    compare(
        "allocation 10,000: totals / target",
        planLarge.with("--method totals --maximise y3 --efficiency-gain 50%"),
        planLarge,
        false);
    compare("bootstrap 200 x 2,000 / radial 5,000", bootstrap, radial, false);
    for (Job job : List.of(radial, mpss, radialLarge, mpssLarge, plan, planLarge, bootstrap)) {
      compare(
          "ojAlgo / GLPK: " + job.command() + " " + job.data().units(),
          job.with("--solver ojalgo"),
          job,
          true);
    }
    compare("radial 200,000 / 5,000", job("efficiency", new Data(200_000), "2g"), radial, false);
    compare(
        "radial 5,000: 20 factors / 6",
        job("efficiency", new Data(5000, 10, 0), "1g"),
        radial,
        false);
    compare(
        "radial 5,000: half on the frontier / usual",
        job("efficiency", new Data(5000, 3, 0.5), "1g"),
        radial,
        false);
    comparePanels();
    if (System.getenv("DEA_TIED_TABLE") != null) {
      Job tied = job("mpss", new Data(0), "1g").with(ENGINES);
      compare("MPSS with ties: plain / fast", tied.with("--plain"), tied, true);
    }
  }

  /** Four times the rows, so a ratio of 4 is the same cost for each. */
  private void comparePanels() throws IOException, InterruptedException {
    for (String work :
        List.of(
            "efficiency --frontier own",
            "efficiency --frontier sequential",
            "efficiency --frontier pooled --model sbm --super",
            "efficiency --frontier window",
            "malmquist",
            "malmquist --model directional --frontier global",
            "malmquist --model directional --frontier sequential",
            "malmquist --model sbm --super --frontier global")) {
      String[] words = (work + " --period year").split(" ", 2);
      compare(
          "20 / 5 years: " + work.replaceAll("--(model |frontier )?", ""),
          job(words[0], new Data(1000, 3, 0, 20), "1g").with(words[1]),
          job(words[0], new Data(1000, 3, 0, 5), "1g").with(words[1]),
          false);
    }
  }

  private static Job job(String command, Data data, String heap) {
    return new Job(command, data, "", heap);
  }

  private void compare(String name, Job first, Job second, boolean sameAnswer)
      throws IOException, InterruptedException {
    if (wanted.matcher(name).find()) {
      Timing a = time(first);
      Timing b = time(second);
      if (sameAnswer && !(Math.abs(a.figure() - b.figure()) <= 1e-7)) {
        throw new IllegalStateException(
            name + ": the answers differ, " + a.figure() + " and " + b.figure());
      }
      System.out.printf(
          Locale.ROOT,
          "%-58s %8.2f %8.2f %7.1f%n",
          name,
          a.seconds(),
          b.seconds(),
          a.seconds() / b.seconds());
    }
  }

  /** The median of a few runs, or one run if it is long. */
  private Timing time(Job job) throws IOException, InterruptedException {
    if (!timings.containsKey(job)) {
      List<String> command =
          new ArrayList<>(List.of(dea, job.command(), table(job.data()).toString()));
      String solver = job.options().contains("--solver") ? "" : " --solver glpk";
      command.addAll(
          List.of(("--format json" + roles(job.data()) + job.options() + solver).split(" +")));
      Path output = folder.resolve("output.json");
      ProcessBuilder process =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(folder.resolve("messages.txt").toFile());
      process.environment().put("DEA_JAVA_OPTS", "-Xmx" + job.heap());
      List<Double> seconds = new ArrayList<>();
      while (seconds.isEmpty()
          || seconds.size() < REPEATS && seconds.get(0) < REPEAT_BELOW_SECONDS) {
        long start = System.nanoTime();
        finish(process);
        seconds.add((System.nanoTime() - start) / 1e9);
      }
      Collections.sort(seconds);
      timings.put(job, new Timing(seconds.get(seconds.size() / 2), headline(output)));
    }
    return timings.get(job);
  }

  private static double headline(Path json) throws IOException {
    try (Stream<String> lines = Files.lines(json)) {
      return Double.parseDouble(
          lines
              .filter(line -> line.matches(" \"(objective|meanScore|meanDistance|meanIndex)\".*"))
              .findFirst()
              .orElseThrow()
              .replaceAll(".*: |,", ""));
    }
  }

  private static String roles(Data data) {
    if (data.years() > 1) {
      return " --inputs x1,x2,x3 --outputs y1,y2 --undesirable-outputs y3";
    }
    return data.units() == 0
        ? ""
        : " --inputs " + names("x", data.side()) + " --outputs " + names("y", data.side());
  }

  private static String names(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).collect(Collectors.joining(","));
  }

  private Path table(Data data) throws IOException, InterruptedException {
    if (data.units() == 0) {
      return Path.of(System.getenv("DEA_TIED_TABLE"));
    }
    Path file = folder.resolve("table.csv");
    String generator = System.getenv("DEA_GENERATOR");
    if (generator != null && data.equals(new Data(data.units()))) {
      finish(
          new ProcessBuilder(generator, Integer.toString(data.units()))
              .redirectOutput(file.toFile()));
      return file;
    }
    Random random = new Random(1);
    List<String> lines =
        new ArrayList<>(
            List.of("unit,year," + names("x", data.side()) + "," + names("y", data.side())));
    for (int year = 0; year < data.years(); year++) {
      for (int unit = 1; unit <= data.units(); unit++) {
        lines.add(
            "U"
                + unit
                + ","
                + (2000 + year)
                + activity(data, Math.pow(1.02, year), random)
                    .mapToObj(value -> String.format(Locale.ROOT, ",%.5f", value))
                    .collect(Collectors.joining()));
      }
    }
    return Files.write(file, lines);
  }

  /**
   * A Cobb-Douglas frontier with decreasing returns, a spherical mix of outputs, and half-normal
   * waste.
   */
  private static DoubleStream activity(Data data, double progress, Random random) {
    double[] inputs = random.doubles(data.side(), 10, 100).toArray();
    double[] mix = random.doubles(data.side(), 0.2, 1).toArray();
    double waste =
        random.nextDouble() < data.efficient() ? 0 : Math.abs(0.3 * random.nextGaussian());
    double size =
        progress
            * Math.exp(0.9 * Arrays.stream(inputs).map(Math::log).average().orElseThrow() - waste);
    double length = Math.sqrt(Arrays.stream(mix).map(share -> share * share).sum());
    return DoubleStream.concat(
        Arrays.stream(inputs), Arrays.stream(mix).map(share -> size * share / length));
  }

  private static void finish(ProcessBuilder process) throws IOException, InterruptedException {
    if (process.start().waitFor() != 0) {
      File messages = process.redirectError().file();
      throw new IOException(
          "This failed: "
              + String.join(" ", process.command())
              + (messages == null ? "" : "\n" + Files.readString(messages.toPath())));
    }
  }
}
