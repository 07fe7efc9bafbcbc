package org.deaworkbench.cli.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.terminal.Console;
import picocli.CommandLine.Command;

/** {@code dea batch}. */
@Command(
    header = "Run many commands in one process, for scripts.",
    description =
        "Reads a JSON object from each line of standard input: args, and perhaps a table as text,"
            + " which args call -. Answers each with one line of exit, result and errors, and goes"
            + " on after a failure.",
    footer = "  dea batch < requests.jsonl")
final class BatchCommand extends Subcommand {
  /** These give no result, and would wait for input or for a window. */
  private static final Set<String> REFUSED = Set.of("batch", "workbench");

  private static final Gson JSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setStrictness(Strictness.STRICT)
          .create();

  private record Request(List<String> args, String table) {}

  private record Answer(int exit, JsonElement result, List<String> errors) {}

  private final InputStream requests;

  BatchCommand(Console console, InputStream requests) {
    super(console);
    this.requests = requests;
  }

  @Override
  protected void run() throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(requests, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (!line.isBlank()) {
        console.out().write((JSON.toJson(answer(line)) + "\n").getBytes(StandardCharsets.UTF_8));
        console.out().flush();
      }
    }
  }

  private static Answer answer(String line) {
    Optional<Request> request;
    try {
      request = Optional.ofNullable(JSON.fromJson(line, Request.class));
    } catch (JsonParseException e) {
      request = Optional.empty();
    }
    return request
        .filter(
            read ->
                read.args() != null
                    && !read.args().isEmpty()
                    && !read.args().contains(null)
                    && !REFUSED.contains(read.args().get(0)))
        .map(BatchCommand::answer)
        .orElse(
            new Answer(
                Main.WRONG_INPUT,
                JsonNull.INSTANCE,
                List.of(
                    "The line must be a JSON object such as {\"args\": [\"efficiency\","
                        + " \"shops.csv\"]}, with any command but batch and workbench.")));
  }

  /** The result is JSON, unless the command has no such format or is asked for another. */
  private static Answer answer(Request request) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Console own =
        new Console(
            out,
            new PrintWriter(err),
            false,
            () -> Objects.requireNonNullElse(request.table(), "").getBytes(StandardCharsets.UTF_8));
    List<String> words = new ArrayList<>(request.args());
    boolean takesFormat =
        Optional.ofNullable(Main.commands(own, words.get(0)).getSubcommands().get(words.get(0)))
            .map(command -> command.getCommandSpec().findOption("--format"))
            .isPresent();
    if (takesFormat
        && words.stream().noneMatch(word -> word.matches("--(format|account|help).*|-h"))) {
      words.addAll(1, List.of("--format", "json"));
    }
    int exit = Main.run(own, words.toArray(String[]::new));
    String printed = out.toString(StandardCharsets.UTF_8);
    boolean json =
        String.join(" ", words).matches("(?is).*--format[ =]json.*")
            && printed.matches("(?s)\\s*[\\[{].*");
    return new Answer(
        exit,
        printed.isEmpty()
            ? JsonNull.INSTANCE
            : json ? JsonParser.parseString(printed) : new JsonPrimitive(printed),
        err.toString().lines().toList());
  }
}
