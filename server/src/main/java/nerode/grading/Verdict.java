package nerode.grading;

import nerode.text.Ids;

/** The ids are a stable interface. */
public enum Verdict {
  CORRECT,
  CORRECT_NOT_MINIMAL,
  CORRECT_NOT_DETERMINISTIC,
  WRONG,
  INVALID,
  MISSING;

  public String id() {
    return Ids.of(this);
  }

  public boolean hasTheLanguage() {
    return this != WRONG && this != INVALID && this != MISSING;
  }
}
