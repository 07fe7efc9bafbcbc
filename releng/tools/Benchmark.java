import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole processes side by side and prints their ratios. Arguments: the {@code dea} command,
 * that of the last release, and a pattern for the lines to run. DEA_GENERATOR may name a command
 * that prints the usual table, given the number of units, and DEA_TIED_TABLE a copy of the engines
 * table, which has many ties.
 */
final class Benchmark {
  private static final int REPEATS = 5;
  private static final double REPEAT_BELOW_SECONDS = 10;
  private static final String BUDGETS =
      " --budget x1=+2% --budget x2=-3% --budget x3=0 --budget y1=+3% --budget y2=+2% --bounds"
          + " x1=-20%..+20% --bounds x2=-20%..+20% --bounds x3=-20%..+20% --bounds y1=-10%..+30%"
          + " --bounds y2=-10%..+30%";
  private static final String FITTED = "--response fitted";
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

  private static final String GAS =
      " --inputs capital --undesirable-inputs staff --fixed-inputs operating_cost --outputs"
          + " subscribers,income --undesirable-outputs network --budget capital=+15000 --budget"
          + " staff=+300 --budget subscribers=+10000 --budget income=+100000 --whole staff";
  private static final Data TIED = new Data(0);
  private static final Data GAS_COMPANIES = new Data(-1);

  private record Job(String command, Data data, String options, String heap, boolean released) {
    Job with(String more) {
      return new Job(command, data, options + " " + more, heap, released);
    }
  }

  private record Timing(double seconds, long megabytes, double figure) {}

  private final String dea;
  private final String release;
  private final Pattern wanted;
  private final Path folder;

  private Benchmark(String dea, String release, String pattern) throws IOException {
    this.dea = dea;
    this.release = release;
    wanted = Pattern.compile(pattern);
    folder = Files.createDirectories(Path.of("target", "benchmark"));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Benchmark(arguments[0], arguments[1], arguments[2]).run();
  }

  private void run() throws IOException, InterruptedException {
    Job radial = job("efficiency", new Data(5000), "1g");
    Job mpss = job("mpss", new Data(5000), "1g");
    Job radialLarge = job("efficiency", new Data(50_000), "1g");
    Job mpssLarge = job("mpss", new Data(50_000), "1g");
    Job plan = job("allocate", new Data(300), "2g").with(BUDGETS);
    Job planMedium = job("allocate", new Data(1000), "2g").with(BUDGETS);
    Job planLarge = job("allocate", new Data(10_000), "2g").with(BUDGETS);
    Job bootstrap = job("efficiency", new Data(200), "").with("--bootstrap 2000");
    System.out.printf(
        "%-58s %8s %8s %7s %9s%n", "first / second", "first s", "second s", "ratio", "MB");
    againstRelease("bootstrap 200 x 2,000", bootstrap);
    againstRelease("radial 100", job("efficiency", new Data(100), "1g"));
    againstRelease("radial 50,000", radialLarge);
    againstRelease("allocation 10,000", planLarge);
    againstRelease("allocation 1,000, refined", planMedium.with("--refine"));
    againstRelease("gas in whole numbers, no GLPK", job("allocate", GAS_COMPANIES, "1g").with(GAS));
    compare(
        "large: radial 1,000,000 / 50,000",
        job("efficiency", new Data(1_000_000), "2g"),
        radialLarge,
        false);
    compare(
        "large: allocation 100,000 / 10,000",
        job("allocate", new Data(100_000), "2g").with(BUDGETS),
        planLarge,
        false);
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
    Job totals = planLarge.with("--method totals --maximise y3");
    compare(
        "allocation 10,000: totals / target",
        totals.with("--efficiency-gain 50%"),
        planLarge,
        false);
    compare("allocation 10,000: fitted / frontier", planLarge.with(FITTED), planLarge, false);
    compare("allocation 10,000, totals: fitted / frontier", totals.with(FITTED), totals, false);
    for (String solver : List.of("glpk", "ojalgo")) {
      compare(
          "radial 5,000: " + solver + " / kernel", radial.with("--solver " + solver), radial, true);
      compare(
          "allocation 1,000: " + solver + " / kernel",
          planMedium.with("--solver " + solver),
          planMedium,
          true);
    }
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
      Job tied = job("mpss", TIED, "1g").with(ENGINES);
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
    return new Job(command, data, "", heap, false);
  }

  private void againstRelease(String name, Job job) throws IOException, InterruptedException {
    compare(
        "release / now: " + name,
        new Job(job.command(), job.data(), job.options(), job.heap(), true),
        job,
        true);
  }

  /** The two take turns, so that a change in the machine's speed meets both. */
  private void compare(String name, Job first, Job second, boolean sameAnswer)
      throws IOException, InterruptedException {
    if (!wanted.matcher(name).find()) {
      return;
    }
    List<Timing> firsts = new ArrayList<>();
    List<Timing> seconds = new ArrayList<>();
    do {
      firsts.add(time(first));
      seconds.add(time(second));
    } while (firsts.size() < REPEATS && firsts.get(0).seconds() < REPEAT_BELOW_SECONDS);
    Timing a = median(firsts);
    Timing b = median(seconds);
    if (sameAnswer && !(Math.abs(a.figure() - b.figure()) <= 1e-7)) {
      throw new IllegalStateException(
          name + ": the answers differ, " + a.figure() + " and " + b.figure());
    }
    System.out.printf(
        Locale.ROOT,
        "%-58s %8.2f %8.2f %7.2f %4d/%d%n",
        name,
        a.seconds(),
        b.seconds(),
        a.seconds() / b.seconds(),
        a.megabytes(),
        b.megabytes());
  }

  private static Timing median(List<Timing> runs) {
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    return runs.get(runs.size() / 2);
  }

  private Timing time(Job job) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(job.released() ? release : dea, job.command(), table(job.data()).toString()));
    command.addAll(List.of(("--format json" + roles(job.data()) + job.options()).split(" +")));
    Path output = folder.resolve("output.json");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("messages.txt").toFile());
    process.environment().put("DEA_JAVA_OPTS", job.heap().isEmpty() ? "" : "-Xmx" + job.heap());
    if (job.data().equals(GAS_COMPANIES)) {
      process.environment().put("DEA_GLPK_HOME", folder.toString());
    }
    long start = System.nanoTime();
    long megabytes = finish(process);
    return new Timing((System.nanoTime() - start) / 1e9, megabytes, headline(output));
  }

  /** The mean of the corrected scores if there are any, and otherwise the main figure. */
  private static double headline(Path json) throws IOException {
    try (Stream<String> lines = Files.lines(json).limit(1000)) {
      List<String> head = lines.toList();
      return numbers(head, "\"biasCorrected")
          .average()
          .orElseGet(
              () ->
                  numbers(head, "^ \"(?:objective|mean(?:Score|Distance|Index))")
                      .findFirst()
                      .orElseThrow());
    }
  }

  private static DoubleStream numbers(List<String> lines, String field) {
    return lines.stream()
        .flatMap(line -> Pattern.compile(field + "\": ([^,]+)").matcher(line).results())
        .mapToDouble(found -> Double.parseDouble(found.group(1)));
  }

  private static String roles(Data data) {
    if (data.years() > 1) {
      return " --inputs x1,x2,x3 --outputs y1,y2 --undesirable-outputs y3";
    }
    return data.units() <= 0
        ? ""
        : " --inputs " + names("x", data.side()) + " --outputs " + names("y", data.side());
  }

  private static String names(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).collect(Collectors.joining(","));
  }

  private Path table(Data data) throws IOException, InterruptedException {
    if (data.units() <= 0) {
      return Path.of(data.equals(TIED) ? System.getenv("DEA_TIED_TABLE") : "examples/gas.csv");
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

  /** Returns the most memory that the process held, in MB; 0 where Linux does not tell. */
  private static long finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    long kilobytes = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      try {
        String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
        kilobytes =
            Math.max(
                kilobytes, Long.parseLong(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")));
      } catch (IOException | NumberFormatException e) {
        // The process has just ended, or this is another system.
      }
    }
    if (process.exitValue() != 0) {
      throw new IOException(
          "This failed, as target/benchmark/messages.txt tells: " + builder.command());
    }
    return kilobytes / 1024;
  }
}
