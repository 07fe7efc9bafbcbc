import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole processes side by side and prints their ratios. Arguments: the product's folder and a
 * pattern for the lines to run. Given another product's folder too, it times the two products on
 * every job of those lines.
 */
final class Benchmark {
  private static final int MOST_PAIRS = 5;
  private static final double ENOUGH_SECONDS = 10;

  private record Pair(Runner.Timing first, Runner.Timing second) {}

  private interface Side {
    Runner.Timing run() throws IOException, InterruptedException;
  }

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "benchmark"));
    Tables tables = new Tables(folder);
    Runner product = new Runner(Path.of(arguments[0]), tables, folder);
    Predicate<String> wanted = Pattern.compile(arguments[1]).asPredicate();
    List<Lines.Line> lines = Lines.all().stream().filter(line -> wanted.test(line.name())).toList();
    System.out.printf(
        "%-66s %8s %8s %7s %9s%n", "first / second", "first s", "second s", "ratio", "MB");
    if (arguments.length > 2) {
      compareProducts(product, new Runner(Path.of(arguments[2]), tables, folder), lines);
      return;
    }
    for (Lines.Line line : lines) {
      compare(
          line.name(),
          () -> product.run(line.first()),
          () -> product.run(line.second()),
          line.sameAnswer());
    }
    for (Job job : Lines.profiled()) {
      if (wanted.test("profile: " + job.name())) {
        new Profile(product, folder).check(job);
      }
    }
  }

  private static void compareProducts(Runner product, Runner other, List<Lines.Line> lines)
      throws IOException, InterruptedException {
    List<Job> jobs =
        lines.stream()
            .flatMap(line -> Stream.of(line.first(), line.second()))
            .filter(Job::isOrdinary)
            .distinct()
            .toList();
    for (Job job : jobs) {
      try {
        compare("other / this: " + job.name(), () -> other.run(job), () -> product.run(job), false);
      } catch (Runner.WrongUsage e) {
        System.out.println("other / this: " + job.name() + " is refused: " + e.getMessage());
      }
    }
  }

  /** The two take turns, so that a change in the machine's speed meets both. */
  private static void compare(String name, Side first, Side second, boolean sameAnswer)
      throws IOException, InterruptedException {
    List<Pair> pairs = new ArrayList<>();
    double spent = 0;
    while (pairs.size() < MOST_PAIRS && (spent < ENOUGH_SECONDS || pairs.size() % 2 == 0)) {
      Pair pair = new Pair(first.run(), second.run());
      if (sameAnswer && !(Math.abs(pair.first().figure() - pair.second().figure()) <= 1e-7)) {
        throw new IllegalStateException(name + ": the answers differ in " + pair);
      }
      pairs.add(pair);
      spent += pair.first().seconds() + pair.second().seconds();
    }
    System.out.printf(
        Locale.ROOT,
        "%-66s %8.2f %8.2f %7.2f %4.0f/%.0f%n",
        name,
        median(pairs, pair -> pair.first().seconds()),
        median(pairs, pair -> pair.second().seconds()),
        median(pairs, pair -> pair.first().seconds() / pair.second().seconds()),
        median(pairs, pair -> pair.first().megabytes()),
        median(pairs, pair -> pair.second().megabytes()));
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
    return pairs.stream().mapToDouble(figure).sorted().toArray()[pairs.size() / 2];
  }
}
