package nerode.cli;

import java.util.Random;
import nerode.practice.drill.DfaOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Make up a complete DFA to minimize by hand.")
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--states",
      paramLabel = "N",
      description = "Its states, all told (default: 8, or more if --minimal needs them).")
  private @Nullable Integer states;

  @Option(
      names = "--minimal",
      paramLabel = "M",
      description = "The states of its minimal DFA (default: two thirds of the reachable ones).")
  private @Nullable Integer minimal;

  @Option(
      names = "--unreachable",
      paramLabel = "U",
      description = "The states that no string reaches (default: 0).")
  private @Nullable Integer unreachable;

  @Option(
      names = "--rounds",
      paramLabel = "R",
      description = "The rounds of refinement that split a block, after round 0 (default: any).")
  private @Nullable Integer rounds;

  @Option(
      names = "--symbols",
      paramLabel = "K",
      description = "Its symbols, up to 26 (default: 2).")
  private @Nullable Integer symbols;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "The same seed gives the same DFA (default: a new one, which is printed).")
  private @Nullable Long seed;

  @Override
  int execute() {
    long used = seed != null ? seed : new Random().nextInt(1_000_000);
    DfaOrder order = DfaOrder.withDefaults(states, minimal, unreachable, rounds, symbols);
    warnIfOutputIsNamedAsAnotherFormat();
    terminal().out().print(SERVICE.practice().generate(order, used));
    if (seed == null) {
      terminal().note("To get this DFA again, add --seed " + used);
    }
    return Nerode.YES;
  }
}
