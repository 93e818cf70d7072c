package nerode.model;

import java.util.AbstractList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable list of distinct names that finds a name's index in constant time. */
public final class Names extends AbstractList<String> implements RandomAccess {
  private final int size;
  private final IntFunction<String> names;

  /** Built on first use: most snapshots of a large file are never asked for a state by name. */
  private volatile @Nullable Map<String, Integer> indexes;

  public Names(Collection<String> names) {
    this(names.size(), List.copyOf(names)::get);
  }

  /** Names that are made when they are asked for, the same each time. */
  public Names(int size, IntFunction<String> names) {
    this.size = size;
    this.names = names;
  }

  /** q0, q1 and so on. */
  public static Names numbered(int count) {
    return new Names(count, index -> "q" + index);
  }

  @Override
  public String get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("No name at " + index);
    }
    return names.apply(index);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int indexOf(@Nullable Object name) {
    Map<String, Integer> known = indexes;
    if (known == null) {
      known = new HashMap<>(2 * size);
      for (int index = 0; index < size; index++) {
        known.put(get(index), index);
      }
      indexes = known;
    }
    return known.getOrDefault(name, -1);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return indexOf(name) >= 0;
  }

  /** Unused names, of the family that the last name belongs to. */
  public List<String> freshNames(int count) {
    String last = isEmpty() ? "" : get(size() - 1);
    String prefix = last.matches("\\p{L}{0,3}_?[0-9]+") ? last.replaceFirst("[0-9]+$", "") : "q";
    Stream<String> letters =
        last.matches("[A-Z]")
            ? IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString)
            : Stream.empty();
    Stream<String> numbered =
        IntStream.range(contains(prefix + 1) ? 1 : 0, size() + count + 1)
            .mapToObj(number -> prefix + number);
    return Stream.concat(letters, numbered).filter(name -> !contains(name)).limit(count).toList();
  }

  /** The name itself if it is free, and otherwise the first free one with a number after it. */
  public String fresh(String wanted) {
    String name = wanted;
    for (int number = 2; contains(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
