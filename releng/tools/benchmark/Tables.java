import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark's tables. Each is seeded, and written once in a run. */
final class Tables {
  interface Shape {
    /** The options that give the columns their roles. */
    String roles();

    List<String> lines() throws IOException;
  }

  /**
   * So many inputs and as many outputs under a Cobb-Douglas frontier with decreasing returns, a
   * spherical mix of outputs, and half-normal waste. In a panel, the frontier moves out and the
   * last output is an emission.
   *
   * @param efficient the share of the units that are on the frontier
   */
  record Smooth(int units, int inputs, double efficient, int years) implements Shape {
    static Smooth of(int units) {
      return new Smooth(units, 3, 0, 1);
    }

    @Override
    public String roles() {
      return years > 1
          ? "--inputs x1,x2,x3 --outputs y1,y2 --undesirable-outputs y3"
          : "--inputs " + names("x", inputs) + " --outputs " + names("y", inputs);
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      List<String> lines = new ArrayList<>();
      lines.add("unit,year," + names("x", inputs) + "," + names("y", inputs));
      for (int year = 0; year < years; year++) {
        for (int unit = 1; unit <= units; unit++) {
          lines.add(
              "U" + unit + "," + (2000 + year) + cells(activity(Math.pow(1.02, year), random), 5));
        }
      }
      return lines;
    }

    private DoubleStream activity(double progress, Random random) {
      double[] used = random.doubles(inputs, 10, 100).toArray();
      double[] mix = random.doubles(inputs, 0.2, 1).toArray();
      double waste = random.nextDouble() < efficient ? 0 : Math.abs(0.3 * random.nextGaussian());
      double size =
          progress
              * Math.exp(0.9 * Arrays.stream(used).map(Math::log).average().orElseThrow() - waste);
      double length = Math.sqrt(Arrays.stream(mix).map(share -> share * share).sum());
      return DoubleStream.concat(
          Arrays.stream(used), Arrays.stream(mix).map(share -> size * share / length));
    }
  }

  /** The usual table, with names of eight out of 1,500 Chinese letters. */
  record Chinese(int units) implements Shape {
    @Override
    public String roles() {
      return Smooth.of(units).roles();
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      return Smooth.of(units).lines().stream()
          .map(
              line ->
                  line.replaceFirst(
                      "^U\\d+", new String(random.ints(8, 0x4e00, 0x4e00 + 1500).toArray(), 0, 8)))
          .toList();
    }
  }

  /** The usual table in a few whole steps, so that many units and many optima are tied. */
  record Tied(int units) implements Shape {
    @Override
    public String roles() {
      return Smooth.of(units).roles();
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      List<String> lines = new ArrayList<>(List.of("unit,x1,x2,x3,y1,y2,y3"));
      for (int unit = 1; unit <= units; unit++) {
        DoubleStream activity = Smooth.of(units).activity(1, random);
        lines.add("U" + unit + cells(activity.map(value -> Math.ceil(value / 10)), 0));
      }
      return lines;
    }
  }

  /** Money kept to the cent. If {@code proportional}, each column is the first at one rate. */
  record Cents(int units, boolean proportional) implements Shape {
    @Override
    public String roles() {
      return "--inputs x1,x2 --outputs y1,y2";
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      return rows(
          "unit,x1,x2,y1,y2",
          units,
          unit -> {
            double hours = random.nextInt(500, 5000);
            DoubleStream rates = DoubleStream.of(640.1336, 1.000137, 427_162.655);
            return "U"
                + unit
                + ","
                + hours
                + cells(
                    rates.map(
                        rate -> rate * hours * (proportional ? 1 : random.nextDouble(0.6, 1))),
                    2);
          });
    }
  }

  /** Two stages: three inputs make two intermediates, and those make two outputs. */
  record Chain(int units) implements Shape {
    @Override
    public String roles() {
      return "--inputs x1,x2,x3 --outputs y1,y2";
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      return rows(
          "unit,x1,x2,x3,z1,z2,y1,y2",
          units,
          unit -> {
            double[] inputs = random.doubles(3, 10, 100).toArray();
            double[] links = made(inputs, 2, random);
            return "U"
                + unit
                + cells(
                    Stream.of(inputs, links, made(links, 2, random))
                        .flatMapToDouble(Arrays::stream),
                    4);
          });
    }
  }

  /** A panel with a stock that is carried over. */
  record Stocks(int units, int years) implements Shape {
    @Override
    public String roles() {
      return "--period year --inputs x1,x2 --outputs y1 --good-carryovers z1";
    }

    @Override
    public List<String> lines() {
      Random random = new Random(1);
      return rows(
          "unit,year,x1,x2,z1,y1",
          units * years,
          row -> {
            double[] used = random.doubles(3, 10, 100).toArray();
            return "U"
                + row / years
                + ","
                + (2020 + row % years)
                + cells(Stream.of(used, made(used, 1, random)).flatMapToDouble(Arrays::stream), 4);
          });
    }
  }

  /** The 958 hospitals among the reference cases, or without those a table of their shape. */
  record Hospitals() implements Shape {
    @Override
    public String roles() {
      return "--inputs labor,capital --outputs inpatients,outpatients";
    }

    @Override
    public List<String> lines() throws IOException {
      Path real =
          Path.of(System.getenv().getOrDefault("DEA_REFERENCE", "none"), "data", "hospitals.csv");
      if (Files.exists(real)) {
        return Files.readAllLines(real);
      }
      System.out.println(
          "The hospitals are made up, since DEA_REFERENCE does not name the reference cases.");
      List<String> lines = new Smooth(958, 2, 0, 1).lines();
      lines.set(0, "unit,year,labor,capital,inpatients,outpatients");
      return lines;
    }
  }

  record GasCompanies() implements Shape {
    @Override
    public String roles() {
      return "--inputs capital --undesirable-inputs staff --fixed-inputs operating_cost --outputs"
          + " subscribers,income --undesirable-outputs network";
    }

    @Override
    public List<String> lines() throws IOException {
      return Files.readAllLines(Path.of("examples", "gas.csv"));
    }
  }

  private final Path folder;
  private final Map<Shape, Path> written = new HashMap<>();

  Tables(Path folder) {
    this.folder = folder;
  }

  Path file(Shape shape) throws IOException {
    if (!written.containsKey(shape)) {
      written.put(
          shape, Files.write(folder.resolve("table" + written.size() + ".csv"), shape.lines()));
    }
    return written.get(shape);
  }

  private static List<String> rows(String header, int count, IntFunction<String> row) {
    return Stream.concat(Stream.of(header), IntStream.range(0, count).mapToObj(row)).toList();
  }

  private static double[] made(double[] used, int count, Random random) {
    double size =
        Math.exp(
            0.9 * Arrays.stream(used).map(Math::log).average().orElseThrow()
                - Math.abs(0.3 * random.nextGaussian()));
    return random.doubles(count, 0.3, 1).map(share -> size * share).toArray();
  }

  private static String names(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).collect(Collectors.joining(","));
  }

  private static String cells(DoubleStream values, int decimals) {
    return values
        .mapToObj(value -> String.format(Locale.ROOT, ",%." + decimals + "f", value))
        .collect(Collectors.joining());
  }
}
