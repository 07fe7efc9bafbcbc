import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs jobs on one product, each in a process of its own. */
record Runner(Path home, Tables tables, Path folder) {
  /** The figure is the result's main one, or NaN if it has none. */
  record Timing(double seconds, long megabytes, double figure) {}

  /** The product does not know an option, as an older one may not. */
  static final class WrongUsage extends IOException {
    private static final long serialVersionUID = 1L;

    WrongUsage(String message) {
      super(message);
    }
  }

  Timing run(Job job) throws IOException, InterruptedException {
    Path output = folder.resolve("output.json");
    Path messages = folder.resolve("messages.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command(job))
            .redirectOutput(output.toFile())
            .redirectError(messages.toFile());
    builder.environment().put("DEA_JAVA_OPTS", job.javaOptions());
    long start = System.nanoTime();
    Process process = builder.start();
    long megabytes = awaitPeakMemory(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      String reason = Files.readString(messages).strip();
      throw process.exitValue() == 2 ? new WrongUsage(reason) : new IOException(job + reason);
    }
    return new Timing(seconds, megabytes, mainFigure(output));
  }

  private List<String> command(Job job) throws IOException {
    List<String> command = new ArrayList<>();
    if (job.command().equals(Job.WRITE_JSON)) {
      String jars = home.resolve("lib") + "/*" + File.pathSeparator + folder;
      command.addAll(List.of("java", "@" + home.resolve("lib/java.options"), "-cp", jars));
      command.addAll(List.of(JsonWriters.class.getName(), job.options().strip()));
      command.add(Integer.toString(((Tables.Smooth) job.table()).units()));
    } else {
      command.addAll(List.of(home.resolve("dea").toString(), job.command()));
      command.add(tables.file(job.table()).toString());
      command.addAll(List.of(("--format json " + job.table().roles() + job.options()).split(" +")));
    }
    return command;
  }

  /** The mean of the corrected scores if there are any, and otherwise the first main figure. */
  private static double mainFigure(Path json) throws IOException {
    try (Stream<String> lines = Files.lines(json).limit(1000)) {
      List<String> head = lines.toList();
      return DoubleStream.concat(
              numbers(head, "\"biasCorrected").average().stream(),
              numbers(head, "^ \"(?:objective|mean(?:Score|Distance|Index))"))
          .findFirst()
          .orElse(Double.NaN);
    }
  }

  private static DoubleStream numbers(List<String> lines, String field) {
    Pattern pattern = Pattern.compile(field + "\": ([-\\d][^,]*)");
    return lines.stream()
        .flatMap(line -> pattern.matcher(line).results())
        .mapToDouble(found -> Double.parseDouble(found.group(1)));
  }

  /** In MB; 0 where Linux does not tell. */
  private static long awaitPeakMemory(Process process) throws InterruptedException {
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
    return kilobytes / 1024;
  }
}
