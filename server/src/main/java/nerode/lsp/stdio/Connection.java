package nerode.lsp.stdio;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.lsp.Failures;
import nerode.lsp.Router;
import nerode.text.Prose;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** LSP4J's reader and writer, set up so that a bad message costs one answer and not the server. */
final class Connection {
  private final StreamMessageConsumer writer;
  private final RemoteEndpoint remote;
  private final Reader reader;

  Connection(InputStream input, OutputStream output, Router router) {
    MessageJsonHandler json = new MessageJsonHandler(router.methods());
    writer = new StreamMessageConsumer(new BufferedOutputStream(output), json);
    remote = new RemoteEndpoint(writer, router, Failures::toError);
    remote.setJsonHandler(json);
    json.setMethodProvider(remote);
    reader = new Reader(new BufferedInputStream(input), json);
  }

  Endpoint remote() {
    return remote;
  }

  /** Reads up to the end of the input, and calls back however that comes. */
  void listen(Runnable atEnd) {
    try {
      reader.listen(remote);
    } catch (RuntimeException e) {
      Failures.log("The connection was lost: " + e.getMessage());
    } finally {
      atEnd.run();
    }
  }

  private void answerUnreadable(String reason) {
    Failures.log("Skipped a message: " + reason);
    ResponseMessage response = new ResponseMessage();
    response.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
    writer.consume(response);
  }

  private void handleIssues(@Nullable Message message, List<MessageIssue> issues) {
    String reason = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
    if (message instanceof RequestMessage || message instanceof ResponseMessage) {
      remote.handle(message, issues);
    } else if (message instanceof NotificationMessage) {
      Failures.log("Skipped a notification: " + reason);
    } else {
      answerUnreadable(reason);
    }
  }

  private final class Reader extends StreamMessageProducer {
    Reader(InputStream input, MessageJsonHandler json) {
      super(input, json, Connection.this::handleIssues);
    }

    @Override
    protected boolean handleMessage(InputStream input, Headers headers) {
      try {
        Limits.checkFileSize(headers.contentLength / 2);
      } catch (LimitExceeded limit) {
        return skip(input, headers.contentLength) && tooLarge(limit);
      }
      try {
        return super.handleMessage(input, headers);
      } catch (OutOfMemoryError e) {
        return tooLarge(LimitExceeded.ofMemory());
      }
    }

    private static boolean skip(InputStream input, long length) {
      try {
        // Read and not skipped, as a pipe cannot seek.
        byte[] buffer = new byte[1 << 16];
        long left = length;
        for (int read = 0; left > 0 && read >= 0; left -= Math.max(read, 0)) {
          read = input.read(buffer, 0, (int) Math.min(left, buffer.length));
        }
        return left == 0;
      } catch (IOException e) {
        return false;
      }
    }

    private boolean tooLarge(LimitExceeded limit) {
      remote.notify(
          "window/showMessage",
          new MessageParams(
              MessageType.Error, "A file is too large for Nerode: " + limit.reason()));
      return true;
    }

    @Override
    protected void fireError(Throwable error) {
      answerUnreadable(
          "It is not a JSON-RPC message: "
              + Prose.shorten(String.valueOf(error.getMessage()), 200));
    }
  }
}
