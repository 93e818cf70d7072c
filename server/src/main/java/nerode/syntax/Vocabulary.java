package nerode.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words in which people and tools describe an automaton, in English, Spanish, Portuguese,
 * French and German. Every reader and fix asks here, so a word that is added is known to all.
 *
 * <p>Words are listed in lower case without accents. Endings and compounds, as in {@code
 * Endzustände}, need no entry. What follows a bar is short for the meaning only where it stands
 * alone. The further arguments are the meanings that may stand beside it in a phrase.
 */
public enum Vocabulary {
  FILLER(
      "the a an of is are set list all only both also and its our finite let where el la los las"
          + " de del es conjunto y o os da do dos e le les des du d l est et ensemble der die das"
          + " ein eine ist und menge"),
  IS("is are es son sao est sont ist sind"),
  NOT("not non no un never neither nor isnt nao pas nicht kein ni nem ! ¬ ~"),
  YES("yes true si sim oui ja verdadero verdadeiro vrai wahr | y t s j v w 1 x + * → ✓ ✔ ✅ ☑ √"),
  NO("no false nao non nein falso faux falsch | n f 0 - – — ✗ ✘ × ❌ ☐"),
  EPSILON(
      "eps epsilon varepsilon lambda lamda epsillon epsilion"
          + " | e _ ^ & ~ ∼ @ $ € £ l ξ э ɜ ʌ ∧ null nil empty vacio vazio vide leer"),
  NO_TARGET(
      "phi emptyset varnothing empty null nil none na n/a undefined vacio ninguno vazio nenhum vide"
          + " aucun leer keiner keine"),
  NAME("name id index key nombre nome nom"),
  STATE("state node vertex estado nodo etat noeud zustand knoten"),
  STATES("states nodes vertices estados nodos etats zustande zustaende zustandsmenge | q"),
  STYLE("style class classdef cls circle mark marker"),
  START(
      "start starting initial init begin beginning entry inicial iniciais inicio initiaux depart"
          + " debut anfang | q0 s0 s i sf → > ↔ ⇄ ▶ ► ▷ ⇒ ⟶ ±",
      STATE,
      STATES,
      NAME),
  ACCEPTING(
      "accept accepting accepted acceptance acceptable final finish finishing end ending terminal terminating"
          + " goal aceptacion acepta aceptador aceptado aceptante finais aceitacao aceita aceito"
          + " aceitador acceptant accepteur acceptation finaux terminaux akzeptierend akzeptiert"
          + " | f sf ∈f ∈f? inf * < ← ↔ ⇄ ◎ ⊙ ± +",
      STATE,
      STATES,
      NAME),
  REJECTING(
      "reject rejecting rejected rechazo rechaza rejeicao rejeita rejet rejetant ablehnend"
          + " verwerfend | nf",
      STATE,
      STATES,
      NAME),
  /** Such a state does not accept, but a state that is none need not accept either. */
  TRAP(
      "dead trap sink error trampa muerto sumidero morto erro puits poubelle fang fehler",
      STATE,
      STATES),
  ORDINARY(
      "normal regular ordinary intermediate plain default intermedio intermediario intermediaire"),
  /** A label for the symbols that a state has no other transition on. */
  OTHERWISE(
      "else other others otherwise default otro otros outro outros autre autres sinon sonst andere"),
  EVERY("any all sigma cualquier cualquiera qualquer todos tous alle"),
  INPUT(
      "input inputs on read reads reading symbol symbols letter letters char character label event trigger"
          + " with via condition alphabet entrada simbolo simbolos letra entree symbole lettre eingabe"
          + " zeichen | σ text value name"),
  ALPHABET("alphabet sigma σ inputs symbols letters alfabeto simbolos entradas symboles", INPUT),
  FROM(
      "from source src present current old origin desde origen actual origem atual courant actuel"
          + " von quelle aktuell | ps start startstate statea nodea de",
      STATE,
      STATES,
      NAME),
  TO(
      "to next target new destination dest dst result resulting goto go successor hacia destino"
          + " siguiente proximo para seguinte vers cible suivant arrivee nach ziel folge nachster"
          + " | ns end endstate stateb nodeb",
      STATE,
      STATES,
      NAME),
  FUNCTION("function map relation funcion funcao fonction funktion tabla tabela tabelle matrix"),
  TRANSITIONS(
      "transition delta δ edge link move moves arc arrow table rule transicion transicao transicoes regla"
          + " regra ubergang uebergang kante",
      FUNCTION,
      STATE),
  /** They join the other words of a heading such as "Next state if the input is 0". */
  JOINING(
      "if when for upon after by under con cuando com quando se avec sur pour bei mit wenn fur"),
  /** They join the names of a sentence such as "from q0 on 0 or 1". */
  LINKING(
      "on upon with reading read reads input symbol via by for under if when from in at state then and"
          + " or is are the we go goes move moves"),
  KIND("type kind role status mark flag class group category tipo typ art", STATE),
  OUTPUT("output salida saida sortie ausgabe"),
  STACK("stack push pop pila pilha pile keller"),
  TAPE("tape write direction cinta fita ruban band"),
  REMARK(
      "description desc meaning comment note remark explanation invariant interpretation title about"
          + " author date version descripcion significado comentario descricao commentaire"
          + " beschreibung bedeutung kommentar"),
  /** Fields that have no bearing on the language. */
  INCIDENTAL(
      "x y z pos position coordinate layout appearance color colour fill stroke radius width height size angle"
          + " offset curve bend parallel perpendicular font selected test example count num number"
          + " meta config deterministic partial sim display current uuid");

  private static final int LONGEST_PHRASE = 100;
  private static final int LONGEST_COMPOUND = 30;
  private static final List<String> ENDINGS = List.of("s", "e", "es", "er", "en");
  private static final Set<String> SHORT_PARTS = Set.of("is", "un", "no", "to", "id");

  /** The gap in {@code isFinal} or {@code input0}. */
  private static final Pattern UNSPACED =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{3})(?=\\d)");

  /** A word such as {@code q0}, or a sign such as {@code *} that does more than part words. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}]++|[^-\\s_,/&+()\\[\\]:=?¿.']");

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Set<String> KNOWN = new HashSet<>();

  static {
    Arrays.stream(values()).forEach(meaning -> KNOWN.addAll(meaning.words));
  }

  @SuppressWarnings("ImmutableEnumChecker") // These three are immutable copies.
  private final Set<String> words;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> abbreviations;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Vocabulary> companions;

  Vocabulary(String entry, Vocabulary... companions) {
    List<String> all = List.of(entry.split(" ", -1));
    int bar = all.contains("|") ? all.indexOf("|") : all.size();
    words = Set.copyOf(all.subList(0, bar));
    abbreviations = Set.copyOf(all.subList(Math.min(bar + 1, all.size()), all.size()));
    this.companions = List.of(companions);
  }

  /** Whether a text is one of its words, just as it is listed but for case and accents. */
  public boolean has(String text) {
    return text.length() <= LONGEST_COMPOUND && words.contains(folded(text));
  }

  public boolean isAbbreviatedBy(String text) {
    String bare = text.length() > 2 ? text.replace("_", "").replace(" ", "") : text;
    return text.length() <= LONGEST_COMPOUND && abbreviations.contains(folded(bare));
  }

  /** Whether a phrase such as "Estados finales" names it, with no word left over. */
  public boolean isNamedBy(String phrase) {
    return answer(phrase) == YesNo.YES;
  }

  /** As the key of a field or the heading of a column, which may be as short as F. */
  public boolean isKey(String key) {
    return isAbbreviatedBy(key) || isNamedBy(key);
  }

  public boolean isMentionedIn(String text) {
    return Arrays.stream(text.split("\\s", -1))
        .anyMatch(part -> wordsOf(part).stream().anyMatch(words::contains));
  }

  /** Yes for a phrase that names it, and no for one that names its opposite: "non-final states". */
  public YesNo answer(String phrase) {
    YesNo answer = YesNo.UNKNOWN;
    boolean isNegated = false;
    for (String word : wordsOf(phrase)) {
      if (words.contains(word)) {
        answer = answer.or(YesNo.of(!isNegated));
        isNegated = false;
      } else if (NOT.words.contains(word) && answer == YesNo.UNKNOWN) {
        isNegated = !isNegated;
      } else if (!FILLER.words.contains(word)
          && companions.stream().noneMatch(companion -> companion.words.contains(word))) {
        return this == ACCEPTING ? REJECTING.answer(phrase).negated() : YesNo.UNKNOWN;
      }
    }
    return answer;
  }

  /** The known words that a phrase is made of, and its others as they are. */
  public static List<String> wordsOf(String phrase) {
    if (phrase.length() > LONGEST_PHRASE) {
      return List.of(phrase);
    }
    List<String> all = new ArrayList<>();
    Matcher word =
        WORD.matcher(folded(UNSPACED.matcher(phrase.replace("(s)", "s")).replaceAll(" ")));
    while (word.find()) {
      List<String> parts = partsOf(word.group());
      all.addAll(parts.isEmpty() ? List.of(word.group()) : parts);
    }
    return all;
  }

  /** Empty unless all are known. */
  private static List<String> partsOf(String word) {
    String whole = entryFor(word);
    if (whole != null) {
      return List.of(whole);
    }
    for (int cut = word.length() - 2; cut >= 2 && word.length() <= LONGEST_COMPOUND; cut--) {
      String first = entryFor(word.substring(0, cut));
      List<String> rest =
          first != null && mayBePart(first) ? partsOf(word.substring(cut)) : List.of();
      if (!rest.isEmpty() && mayBePart(rest.get(0))) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
      }
    }
    return List.of();
  }

  private static boolean mayBePart(String word) {
    return SHORT_PARTS.contains(word) || (word.length() > 2 && !FILLER.words.contains(word));
  }

  private static @Nullable String entryFor(String word) {
    if (KNOWN.contains(word)) {
      return word;
    }
    for (String ending : ENDINGS) {
      int stem = word.length() - ending.length();
      if (stem >= 3 && word.endsWith(ending) && KNOWN.contains(word.substring(0, stem))) {
        return word.substring(0, stem);
      }
    }
    return null;
  }

  private static String folded(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    int plain = 0;
    while (plain < lower.length() && lower.charAt(plain) < 0x80) {
      plain++;
    }
    if (plain == lower.length()) {
      return lower;
    }
    // The stroke through ≠ or ∉ is no accent: it negates.
    String parted = Normalizer.normalize(lower, Normalizer.Form.NFD).replace('\u0338', '¬');
    return ACCENT.matcher(parted).replaceAll("");
  }
}
