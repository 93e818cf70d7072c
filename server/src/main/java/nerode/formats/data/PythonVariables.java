package nerode.formats.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nerode.formats.common.Nesting;
import nerode.formats.common.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a Python file's names stand for at some place in it, as far as that is certain without
 * running it. A value counts until the branch or loop that gave it ends, or the name is changed.
 */
final class PythonVariables {
  final Map<String, Data> values = new LinkedHashMap<>();

  /** The line on which each name lost its known value. */
  private final Map<String, Integer> lostOn = new HashMap<>();

  /** The first line that changes what a name holds, as {@code finals.add(…)} does. */
  private final Map<String, Integer> mutatedOn = new LinkedHashMap<>();

  /** Names whose collection may also be reached by another name. */
  private final Set<String> shared = new HashSet<>();

  private final Deque<Block> blocks = new ArrayDeque<>();
  private final Set<String> functions = new HashSet<>();
  private int sharedMutatedOn = -1;

  enum BlockKind {
    /** It may run never, or many times. */
    BRANCH,
    /** It may stop halfway. */
    ATTEMPT,
    /** Its names are its own. */
    FUNCTION,
    /** It runs once. */
    PLAIN
  }

  private record Block(
      int indent, BlockKind kind, Map<String, Data> hidden, Map<String, Integer> assignedOn) {}

  void open(int indent, BlockKind kind) {
    Nesting.check(blocks.size());
    blocks.push(new Block(indent, kind, new HashMap<>(), new HashMap<>()));
  }

  /** Ends the blocks that a line with this indentation stands outside of. */
  void closeTo(int indent) {
    while (!blocks.isEmpty() && blocks.element().indent >= indent) {
      Block block = blocks.pop();
      if (block.kind == BlockKind.FUNCTION) {
        values.putAll(block.hidden);
      } else if (block.kind == BlockKind.BRANCH) {
        block.assignedOn.forEach(this::forget);
      }
    }
  }

  void define(String function) {
    functions.add(function);
  }

  boolean isDefinedHere(String function) {
    return functions.contains(function);
  }

  boolean isInBranch() {
    return blocks.stream().anyMatch(block -> block.kind == BlockKind.BRANCH);
  }

  void assign(String name, Data value, int line) {
    if (values.containsKey(name)
        && blocks.stream().anyMatch(block -> block.kind == BlockKind.ATTEMPT)) {
      mutatedOn.putIfAbsent(name, line);
    }
    forget(name, line);
    values.put(name, value);
  }

  void forget(String name, int line) {
    Data before = values.remove(name);
    lostOn.put(name, line);
    for (Block block : blocks) {
      if (block.assignedOn.putIfAbsent(name, line) == null && before != null) {
        block.hidden.put(name, before);
      }
      if (block.kind == BlockKind.FUNCTION) {
        break;
      }
    }
  }

  void mutate(String name, int line) {
    if (sharedMutatedOn < 0 && (shared.contains(name) || !values.containsKey(name))) {
      sharedMutatedOn = line;
    }
    mutatedOn.putIfAbsent(name, line);
    forget(name, line);
  }

  void share(String name) {
    if (values.containsKey(name) && !(values.get(name) instanceof Data.Scalar)) {
      shared.add(name);
    }
  }

  /** Keeps a collection's value, but with a warning. */
  void suspect(String name, int line) {
    if (shared.contains(name)) {
      mutatedOn.putIfAbsent(name, line);
    }
  }

  /** The line on which a name with no known value was last changed, or null. */
  @Nullable Integer lostOn(String name) {
    return values.containsKey(name) ? null : lostOn.get(name);
  }

  Set<String> lost() {
    return lostOn.keySet().stream()
        .filter(name -> !values.containsKey(name))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Once the whole file is read: why a name that was used may hold something else, or null. */
  @Nullable Warning warningAbout(String name) {
    int line = mutatedOn.getOrDefault(name, shared.contains(name) ? sharedMutatedOn : -1);
    return line < 0
        ? null
        : new Warning(
            line,
            "This line may change "
                + name
                + ". Nerode runs no Python, and reads it as it was written out");
  }
}
