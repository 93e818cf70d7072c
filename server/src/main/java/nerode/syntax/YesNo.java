package nerode.syntax;

/** What a text says to a question. A reader must not take {@link #UNKNOWN} for no. */
public enum YesNo {
  YES,
  NO,
  UNKNOWN;

  public static YesNo of(boolean isYes) {
    return isYes ? YES : NO;
  }

  public YesNo negated() {
    return this == UNKNOWN ? UNKNOWN : of(this == NO);
  }

  /** The other answer, where this one is unknown. */
  public YesNo or(YesNo other) {
    return this == UNKNOWN ? other : this;
  }

  public boolean contradicts(YesNo other) {
    return this != UNKNOWN && other == negated();
  }
}
