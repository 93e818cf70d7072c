package nerode.syntax;

import java.util.Arrays;
import java.util.List;
import nerode.automata.Limits;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser.LabelContext;
import nerode.grammar.LineParser.NameContext;
import org.antlr.v4.runtime.Token;

/** Numbers distinct texts in the order in which they come, and turns tokens into names. */
public final class NameTable {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final NumberedNames numbered;
  private NameTexts texts;
  private int size;

  /** For the names that are not numbered. Open addressing, at most half full; 0 is a free slot. */
  private long[] keys = new long[32];

  private int[] ids = new int[keys.length];
  private int keyCount;

  /** For a single line. */
  NameTable() {
    this(1);
  }

  public NameTable(int lineCount) {
    numbered = new NumberedNames((int) Math.min(2L * lineCount, 2L * Limits.STATES));
    texts = new NameTexts(new String[16], new int[16], numbered);
  }

  public int size() {
    return size;
  }

  public String text(int id) {
    return texts.get(id);
  }

  /** Those so far. */
  NameTexts texts() {
    return texts;
  }

  /** The number of the text that stands in part of a string. No string is made for a known one. */
  public int idOf(String holder, int start, int end) {
    int code = numbered.codeOf(holder, start, end);
    int id = code == NumberedNames.NONE ? hashed(holder, start, end) : numbered.idOf(code, size);
    if (id == size) {
      texts.texts()[id] = code == NumberedNames.NONE ? holder.substring(start, end) : null;
      texts.codes()[id] = code;
      if (++size == texts.codes().length) {
        texts =
            new NameTexts(
                Arrays.copyOf(texts.texts(), 2 * size),
                Arrays.copyOf(texts.codes(), 2 * size),
                numbered);
      }
    }
    return id;
  }

  /** A new name gets the next id. */
  private int hashed(String holder, int start, int end) {
    long key = keyOf(holder, start, end);
    int slot = slotOf(key);
    for (; keys[slot] != 0; slot = (slot + 1) & (keys.length - 1)) {
      if (keys[slot] == key
          && (key > 0
              || (texts.get(ids[slot]).length() == end - start
                  && holder.startsWith(texts.get(ids[slot]), start)))) {
        return ids[slot];
      }
    }
    keys[slot] = key;
    ids[slot] = size;
    if (2 * ++keyCount == keys.length) {
      grow();
    }
    return size;
  }

  /**
   * A short ASCII text is its own key, which spares a large file a trip to memory for each name.
   * Any other has a negative hash.
   */
  private static long keyOf(String holder, int start, int end) {
    long packed = 0;
    long hash = 0;
    boolean fits = end > start && end - start <= 9;
    for (int at = start; at < end; at++) {
      char c = holder.charAt(at);
      fits &= c > 0 && c < 128;
      packed = (packed << 7) | c;
      hash = (hash + c) * MIXER;
    }
    return fits ? packed : hash | Long.MIN_VALUE;
  }

  private int slotOf(long key) {
    return (int) ((key * MIXER) >>> (Long.numberOfLeadingZeros(keys.length) + 1));
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldIds = ids;
    keys = new long[2 * oldKeys.length];
    ids = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        while (keys[slot] != 0) {
          slot = (slot + 1) & (keys.length - 1);
        }
        keys[slot] = oldKeys[old];
        ids[slot] = oldIds[old];
      }
    }
  }

  Name name(String text, Name.Spelled spelled, int start, int end) {
    int id = idOf(text, 0, text.length());
    return new Name(texts, id, spelled, start, end);
  }

  Name name(Token token) {
    boolean quoted = token.getType() == LineLexer.QUOTED;
    String text =
        quoted
            ? Quoting.unquoted(token.getText(), token.getStartIndex())
            : Quoting.normalized(token.getText());
    return name(
        text,
        quoted ? Name.Spelled.QUOTED : Name.Spelled.ofBare(text),
        token.getStartIndex(),
        token.getStopIndex() + 1);
  }

  Name name(NameContext context) {
    return name(context.start);
  }

  List<Name> names(List<NameContext> contexts) {
    Name[] names = new Name[contexts.size()];
    Arrays.setAll(names, index -> name(contexts.get(index)));
    return List.of(names);
  }

  List<Label> labels(List<LabelContext> contexts) {
    Label[] labels = new Label[contexts.size()];
    for (int index = 0; index < labels.length; index++) {
      LabelContext label = contexts.get(index);
      labels[index] =
          label.getChildCount() == 1
              ? name(label.start)
              : new Range(name(label.start), name(label.stop));
    }
    return List.of(labels);
  }
}
