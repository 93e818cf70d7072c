package nerode.cli;

import java.util.concurrent.Callable;
import nerode.service.LanguageService;
import picocli.CommandLine.ParentCommand;

/** A command, whose result is its exit status. */
abstract class Subcommand implements Callable<Integer> {
  static final LanguageService SERVICE = LanguageService.PATIENT;

  @ParentCommand private Nerode nerode;

  final Terminal terminal() {
    return nerode.terminal;
  }
}
