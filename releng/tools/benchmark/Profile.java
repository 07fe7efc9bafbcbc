import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordingFile;

/**
 * Fails if much of a run is spent in a method of ours that the optimising compiler may not take.
 */
record Profile(Runner runner, Path folder) {
  private static final double LARGEST_SHARE = 0.10;
  private static final int LEAST_SAMPLES = 10;
  private static final Pattern OPTIMISED =
      Pattern.compile("MaxNodeLimit,(org/deaworkbench/[^*,]+)[^,]*,80000");

  void check(Job job) throws IOException, InterruptedException {
    Path recording = folder.resolve("profile.jfr");
    runner.run(
        job.withJavaOption("-XX:StartFlightRecording=settings=profile,filename=" + recording));
    List<String> samples =
        RecordingFile.readAllEvents(recording).stream()
            .filter(event -> event.getEventType().getName().equals("jdk.ExecutionSample"))
            .map(event -> name(event.getStackTrace().getFrames().get(0).getMethod()))
            .toList();
    List<String> optimised =
        OPTIMISED
            .matcher(Files.readString(runner.home().resolve("lib/java.options")))
            .results()
            .map(found -> found.group(1))
            .toList();
    Map.Entry<String, Long> busiest =
        samples.stream()
            .filter(method -> method.startsWith("org/deaworkbench/"))
            .filter(method -> optimised.stream().noneMatch(method::startsWith))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElse(Map.entry("none", 0L));
    double share = (double) busiest.getValue() / samples.size();
    System.out.printf(
        Locale.ROOT,
        "profile: %s: the busiest method without @Hot takes %.0f%% (%s)%n",
        job.name(),
        100 * share,
        busiest.getKey());
    if (share > LARGEST_SHARE && busiest.getValue() >= LEAST_SAMPLES) {
      throw new IllegalStateException("Mark " + busiest.getKey() + " with @Hot.");
    }
  }

  private static String name(RecordedMethod method) {
    return method.getType().getName().replace('.', '/') + "." + method.getName();
  }
}
