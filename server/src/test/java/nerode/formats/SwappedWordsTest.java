package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.testing.Fixture;
import nerode.testing.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A metamorphic property of every reader: with one meaningful word swapped for a synonym, its
 * opposite or nonsense, a file gives the right automaton or a message, and never another automaton
 * in silence. The words are listed here, apart from the vocabulary, which lacks many of them.
 */
class SwappedWordsTest {
  /** {@code «YES:true»}, with the kind and the text as groups. */
  private static final Pattern SLOT = Pattern.compile("«(\\w+):([^»]*)»");

  private static final String NONSENSE = "zorp,blick_blorp,Wug,maybe";
  private static final String FOR_START =
      "start,Initial,isStart,start_state,q_start,inicial,Startzustand,départ,entry,source,strat";
  private static final String AGAINST_START = "non-initial,notStart,not start,no inicial";
  private static final String FOR_ACCEPTING =
      "accepting,accept,Final,FINAL,isFinal,is_accepting,acceptState,final state,terminal,goal,"
          + "aceptación,aceitação,acceptant,Endzustand,akzeptierend,success,good,winning,valid,"
          + "acepting,fnal,допускающее,接受,not rejecting";
  private static final String AGAINST_ACCEPTING =
      "non-accepting,nonaccepting,unaccepted,notFinal,not_final,NonFinal,not final,rejecting,"
          + "isRejecting,no final,não final,non acceptant,nicht akzeptierend,never accepts,"
          + "unacceptable,isn't final,!final,failing";

  /** What a slot says, and the language once it says the opposite; empty if it then has none. */
  private enum Kind {
    START(FOR_START, AGAINST_START, ""),
    START_FLAG(FOR_START, AGAINST_START, "ε|b"),
    START_SIGN("→,>,-->,=>,⇒,▶,➔,↦", "", ""),
    ACCEPTING(FOR_ACCEPTING, AGAINST_ACCEPTING, "ab"),
    ACCEPTING_LIST(FOR_ACCEPTING, AGAINST_ACCEPTING, "ε"),
    ACCEPTING_SIGN("←,◎,∗,★,⋆,✓,+,(F)", "", ""),
    ACCEPTING_SHAPE("doubleoctagon,DoubleCircle,double circle,dblcircle,double", "circle", "ab"),
    REJECTING(AGAINST_ACCEPTING, "accepting,final,not rejecting", "ε|a|ab"),
    YES("true,True,Y,yes,1,sí,sim,oui,ja,✓,x,T,on,да", "false,N,no,0,não,non,nein,✗,F,off", "ab"),
    NO("false,N,no,0,não,non,nein,✗,-,off,нет", "true,Y,yes,1,sí,oui,ja,✓,on", "ε|a|ab"),
    KIND("type,kind,Role,status,tipo,group,category", "", ""),
    FROM("from,Source,src,current state,origen,von,tail", "", ""),
    TO("to,Target,dst,next state,destino,nach,head", "", ""),
    INPUT("symbol,Input,on,read,label,símbolo,Zeichen,token", "", ""),
    TRANSITIONS("transitions,delta,Edges,moves,transiciones,Übergänge,morphs", "", ""),
    /** Any other word is a plain symbol, so that there is no nonsense for it. */
    EPSILON("ε,ϵ,λ,Λ,eps,EPS,epsilon,Epsilon,lambda,ɛ,є,épsilon,e,&,$,~,empty,null,vazio", "", ""),
    /** Any other word is a state that leads nowhere, so that the language is the same. */
    NO_TARGET("∅,Ø,-,—,{},none,null,phi,Φ,vacío,leer", "", "");

    private final String synonyms;
    private final String opposites;
    private final String oppositeLanguage;

    Kind(String synonyms, String opposites, String oppositeLanguage) {
      this.synonyms = synonyms;
      this.opposites = opposites;
      this.oppositeLanguage = oppositeLanguage;
    }
  }

  private record Template(String name, String text) {
    String plain() {
      return SLOT.matcher(text).replaceAll("$2");
    }

    /** Slots that are written alike change together, as the two mentions of a node must. */
    String with(String slot, String word) {
      return new Template(name, text.replace(slot, word)).plain();
    }

    /** The ε-move to q2 adds the empty string, as long as q2 accepts. */
    String language(String withoutEpsilon) {
      return text.contains("«EPSILON") ? withoutEpsilon + "|ε" : withoutEpsilon;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Template> templates() {
    return Arrays.stream(Fixture.resource("inputs/swaps.txt").split("(?m)^@@ ", -1))
        .skip(1)
        .map(file -> file.split("\\R", 2))
        .map(parts -> new Template(parts[0], parts[1]));
  }

  @Test
  void everyReaderHasAFile() {
    assertThat(
            templates()
                .map(each -> Reading.of(each.name, each.plain()).source().description())
                .collect(Collectors.toSet()))
        .containsAll(Stream.of(ImportFormat.values()).map(ImportFormat::description).toList());
  }

  @ParameterizedTest
  @MethodSource("templates")
  void aSwappedWordIsReadRightOrReported(Template template) {
    String usual = template.language("a|ab");
    Machine plain = readInSilence(template.name, template.plain());
    assertThat(plain != null && hasLanguage(plain, usual)).as(template.plain()).isTrue();

    List<String> misread = new ArrayList<>();
    for (Matcher slot = SLOT.matcher(template.text); slot.find(); ) {
      Kind kind = Kind.valueOf(slot.group(1));
      String opposite =
          kind.oppositeLanguage.isEmpty() ? "" : template.language(kind.oppositeLanguage);
      misread.addAll(misread(template, slot.group(), kind.synonyms, usual));
      misread.addAll(misread(template, slot.group(), kind.opposites, opposite));
      misread.addAll(misread(template, slot.group(), kind == Kind.EPSILON ? "" : NONSENSE, usual));
    }
    assertThat(misread).isEmpty();
  }

  private static List<String> misread(Template template, String slot, String words, String right) {
    List<String> wrong = new ArrayList<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(",", -1)) {
      Machine machine = readInSilence(template.name, template.with(slot, word));
      if (machine != null && (right.isEmpty() || !hasLanguage(machine, right))) {
        wrong.add(word);
      }
    }
    return wrong.isEmpty() ? wrong : List.of(slot + " as " + wrong);
  }

  /** Null if there is a refusal, an error or a warning that a command would pass on. */
  private static Machine readInSilence(String name, String text) {
    try {
      PickedAutomaton picked = Reading.of(name, text).source().pick(null);
      return picked.doubts().isEmpty() && picked.warnings().isEmpty() ? picked.machine() : null;
    } catch (UncheckedIOException refusal) {
      return null;
    }
  }

  private static boolean hasLanguage(Machine machine, String regex) {
    return Comparison.ofLanguages(machine.acceptor(), RegexLanguage.parse(regex), Budget.standard())
            .witness()
        == null;
  }
}
