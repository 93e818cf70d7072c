package nerode.formats.common;

/** How to read the labels on the arrows of a drawing. The ids are a stable interface. */
public enum Labels {
  /** As the file's own tool does. */
  EXACT,
  /** As lists and ranges. */
  LIST,
  /** Each as one symbol. */
  SYMBOL,
  /** Each as an input and an output, as in {@code a/0}. */
  MEALY
}
