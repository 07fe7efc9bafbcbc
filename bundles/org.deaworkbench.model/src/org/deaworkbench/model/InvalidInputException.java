package org.deaworkbench.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.Wording;

/**
 * A file, a study or a setting can't be used. The message is for the user: the cause and the place.
 */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LINES = 20;

  /** Java has no exception of its own for these, and passes on the system's words. */
  private static final Pattern DISK_FAULT =
      Pattern.compile("No space left|not enough space|quota exceeded|Input/output error");

  private final transient Message advised;

  /** With a message of one or a few lines. */
  public InvalidInputException(String message) {
    this(Message.of(message));
  }

  /** With remedies, which {@link #getMessage} gives in plain words. */
  public InvalidInputException(Message message) {
    super(message.in(Wording.PLAIN));
    advised = message;
  }

  /** With the fault behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
    advised = Message.of(message);
  }

  /** The message with its remedies as data, which are not serialised. */
  public Message advised() {
    return advised == null ? Message.of(getMessage()) : advised;
  }

  /** The {@link #listing} of the messages' texts, and then each piece of their advice once. */
  public static Message joined(List<Message> messages) {
    return new Message(
        listing(messages.stream().map(Message::text).toList()),
        messages.stream().flatMap(message -> message.advice().stream()).distinct().toList());
  }

  /** A line for each of the first faults, and a count of the rest. */
  public static String listing(List<String> faults) {
    String shown = String.join("\n", faults.subList(0, Math.min(MOST_LINES, faults.size())));
    return faults.size() > MOST_LINES
        ? shown + "\n... and " + (faults.size() - MOST_LINES) + " more."
        : shown;
  }

  /**
   * A file that can't be read or written, with the reason in plain words. It is a {@link
   * StorageException} if the reason blames the disk.
   */
  public static InvalidInputException of(Path file, String verb, IOException cause) {
    String message = message(file, verb, cause);
    return DISK_FAULT.matcher(reason(cause)).find()
        ? new StorageException(message, cause)
        : new InvalidInputException(message, cause);
  }

  static String message(Path file, String verb, IOException cause) {
    return file + " can't be " + verb + ": " + reason(cause) + ".";
  }

  private static String reason(IOException cause) {
    String reason =
        cause instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    }
    return String.valueOf(reason);
  }
}
