package org.deaworkbench.model;

/**
 * A file can't be read or written through no fault of its name or content: the disk is full, say.
 * It is an {@link InvalidInputException} because callers catch that for any trouble with a file.
 */
public final class StorageException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  StorageException(String message, Throwable cause) {
    super(message, cause);
  }
}
