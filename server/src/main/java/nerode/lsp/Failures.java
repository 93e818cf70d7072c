package nerode.lsp;

import java.util.concurrent.CompletionException;
import nerode.automata.LimitExceeded;
import nerode.text.Refusal;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns what a handler throws into the protocol's errors. */
public final class Failures {
  private Failures() {}

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static ResponseErrorException contentModified() {
    return error(ResponseErrorCode.ContentModified, "The text has changed since");
  }

  public static ResponseError toError(Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof ResponseErrorException known) {
      return known.getResponseError();
    } else if (cause instanceof Refusal refusal) {
      return new ResponseError(ResponseErrorCode.RequestFailed, refusal.reason(), null);
    } else if (cause instanceof LimitExceeded || cause instanceof OutOfMemoryError) {
      LimitExceeded limit =
          cause instanceof LimitExceeded exceeded ? exceeded : LimitExceeded.ofMemory();
      return new ResponseError(
          ResponseErrorCode.RequestFailed, "This is too large: " + limit.reason(), null);
    }
    log("A request failed", cause);
    return new ResponseError(
        ResponseErrorCode.InternalError, "Nerode failed to answer: " + cause, null);
  }

  /** Standard error is the server's log. */
  public static void log(String message) {
    System.err.println(message);
  }

  /** For faults of Nerode's own, where the trace is what a report needs. */
  static void log(String message, Throwable fault) {
    log(message + ":");
    fault.printStackTrace();
  }
}
