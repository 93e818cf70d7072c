package nerode.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.automata.LimitExceeded;
import nerode.formats.att.AttReader;
import nerode.formats.common.Drawing;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.formats.data.DataReader;
import nerode.formats.data.JsonData;
import nerode.formats.data.PythonReader;
import nerode.formats.data.YamlData;
import nerode.formats.dot.DotReader;
import nerode.formats.jflap.JflapReader;
import nerode.formats.mermaid.MermaidReader;
import nerode.formats.tables.BracketedRows;
import nerode.formats.tables.EdgeList;
import nerode.formats.tables.SetNames;
import nerode.formats.tables.SpanningSets;
import nerode.formats.tables.StateTable;
import nerode.formats.tables.TypedText;
import nerode.formats.tikz.LatexReader;
import org.jspecify.annotations.Nullable;

/** The notations of other tools that are read, in the order in which they are tried. */
public enum ImportFormat {
  JFLAP("a JFLAP file", Clue.OPENING, JflapReader::fits, JflapReader::read, "jff jflap"),
  DOT("a Graphviz graph", Clue.OPENING, DotReader::fits, DotReader::read, "dot gv"),
  JSON("an automaton in JSON", Clue.OPENING, JsonData::fits, DataReader::readJson, "json"),
  LATEX("LaTeX", Clue.SHAPE, LatexReader::fits, LatexReader::read, "tex tikz latex"),
  MERMAID("a Mermaid diagram", Clue.SHAPE, MermaidReader::fits, MermaidReader::read, "mmd mermaid"),
  PYTHON("an automaton in Python", Clue.SHAPE, PythonReader::fits, PythonReader::read, "py"),
  ATT("an automaton in AT&T text", Clue.SHAPE, AttReader::fits, AttReader::read, "att"),
  YAML("an automaton in YAML", Clue.SHAPE, YamlData::fits, DataReader::readYaml, "yaml yml"),
  STATE_TABLE(
      "a table of next states and outputs", Clue.SHAPE, StateTable::fits, StateTable::read, ""),
  BRACKETED_ROWS(
      "an automaton with its transitions in brackets",
      Clue.SHAPE,
      BracketedRows::fits,
      BracketedRows::read,
      ""),
  SPANNING_SETS(
      "an automaton with sets that span lines",
      Clue.SHAPE,
      SpanningSets::fits,
      SpanningSets::read,
      ""),
  SET_NAMES("an automaton whose states are sets", Clue.SHAPE, SetNames::fits, SetNames::read, ""),
  EDGE_LIST(
      "a list of transitions in another layout", Clue.SHAPE, EdgeList::fits, EdgeList::read, ""),
  TABLE(
      "a transition table in another layout",
      Clue.SHAPE,
      TypedText::fitsTable,
      TypedText::readSheet,
      "csv tsv"),
  FIVE_TUPLE(
      "an automaton as a textbook writes it",
      Clue.SHAPE,
      TypedText::fitsFiveTuple,
      TypedText::read,
      "");

  /** A line with {@code Büchi}, in any spelling, {@code ω-automaton}, or Spot's {@code Inf(0)}. */
  private static final Pattern INFINITE_WORDS =
      Pattern.compile(
          ".*?(?:(?<![a-z])[Bb](?:ü|u\u0308?|ue|&uuml;|\\{?\\\\\"\\{?u}?)chi(?![a-z])|Buchi|BUCHI|(?:ω|[Oo]mega)-[Aa]utomat|\\b(?:Inf|Fin)\\([\\d<⓿]|\\b[NDG]BA\\b)");

  /** What gives a format away. */
  private enum Clue {
    /** Its first words, with which no file of Nerode's can start. */
    OPENING,
    /** Its lines, once Nerode's own parser has turned some down. */
    SHAPE
  }

  private interface Reader {
    Imported read(ForeignFile file) throws IOException;
  }

  private final String description;
  private final Clue clue;

  @SuppressWarnings("ImmutableEnumChecker") // A static method has no state.
  private final Predicate<ForeignFile> fits;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Reader reader;

  private final String extensions;

  ImportFormat(
      String description,
      Clue clue,
      Predicate<ForeignFile> fits,
      Reader reader,
      String extensions) {
    this.description = description;
    this.clue = clue;
    this.fits = fits;
    this.reader = reader;
    this.extensions = extensions;
  }

  /** Completes "This is …". */
  public String description() {
    return description;
  }

  /** Whether it is read as a whole, so that any lines of Nerode's around it are no part of it. */
  boolean isSelfContained() {
    return clue == Clue.OPENING || this == LATEX || this == MERMAID || this == PYTHON;
  }

  /** Whether telling if a file fits takes a guess at each of its lines. */
  boolean isReadByGuessing() {
    return this == TABLE || this == STATE_TABLE || this == FIVE_TUPLE;
  }

  /** The format of a file that has not been parsed. */
  static @Nullable ImportFormat byOpeningOrName(ForeignFile file, String fileName) {
    ImportFormat opened = first(format -> format.clue == Clue.OPENING && format.fits.test(file));
    return opened != null ? opened : byName(fileName);
  }

  static @Nullable ImportFormat byName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return first(
        format ->
            Arrays.stream(format.extensions.split(" ", -1))
                .anyMatch(extension -> !extension.isEmpty() && name.endsWith("." + extension)));
  }

  /** The format of a file with broken lines; null for Nerode's own, with mistakes. */
  static @Nullable ImportFormat first(ForeignFile file, Predicate<ImportFormat> among) {
    return first(format -> among.test(format) && format.fits.test(file));
  }

  boolean reads(ForeignFile file) {
    try {
      read(file);
      return true;
    } catch (IOException | LimitExceeded e) {
      return false;
    }
  }

  Imported read(ForeignFile file) throws IOException {
    if (file.text().isBlank()) {
      throw new Unreadable("it is empty");
    } else if ((this == LATEX || this == MERMAID) && file.mentions(Drawing.OUTPUTS_COMMENT)) {
      throw new Unreadable(
          "it is Nerode's picture of a machine with outputs, which is not read back. DOT, JSON and JFLAP files are");
    }
    Imported imported = reader.read(file);
    return file.hasLine(INFINITE_WORDS)
        ? imported.with(
            List.of(
                new Warning(
                    0,
                    "This looks like a Büchi automaton, which reads infinite words. Nerode reads it as an automaton of finite words")))
        : imported;
  }

  private static @Nullable ImportFormat first(Predicate<ImportFormat> wanted) {
    return Arrays.stream(values()).filter(wanted).findFirst().orElse(null);
  }
}
