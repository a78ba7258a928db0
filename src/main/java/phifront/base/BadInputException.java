package phifront.base;

/**
 * Input that the user can mend. The message names the cause and, where there is one, the remedy.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes the message shown to the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Keeps the library's own failure for {@code --debug}. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same error, preceded by its place: a file, line, key or flag. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
