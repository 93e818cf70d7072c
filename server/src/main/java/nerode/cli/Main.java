package nerode.cli;

import java.io.IOException;
import java.util.Arrays;
import nerode.lsp.stdio.Server;
import nerode.lsp.stdio.WarmUp;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] given) throws IOException, InterruptedException {
    String[] args = Arguments.asTyped(given);
    // An editor is waiting for the server, so its exact invocations skip the argument parser.
    if (args.length >= 1
        && args[0].equals("lsp")
        && (args.length == 1 || (args.length == 2 && args[1].equals("--stdio")))) {
      System.exit(Server.serveStandardStreams());
    } else if (Arrays.equals(args, new String[] {"lsp", "--warm-up"})) {
      System.exit(WarmUp.run());
    } else if (Arrays.equals(args, new String[] {"--warm-up"})) {
      System.exit(Rehearsal.run());
    }
    System.exit(Nerode.run(Terminal.standard(), args));
  }
}
