package nerode.syntax;

/** An item of a list: a name, or a range of characters. */
public sealed interface Label extends Located permits Name, Range {}
