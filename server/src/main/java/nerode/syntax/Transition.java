package nerode.syntax;

import java.util.List;

/**
 * A transition, in any of its forms. It has no targets if it leads to {@code ∅}.
 *
 * @param targetsStart with {@code targetsEnd}, the place of the targets with any braces
 */
public record Transition(
    Name source, List<Label> labels, List<Name> targets, int targetsStart, int targetsEnd)
    implements Statement {}
