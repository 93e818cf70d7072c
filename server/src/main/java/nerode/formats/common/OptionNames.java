package nerode.formats.common;

import nerode.text.Ids;

/**
 * What a front end calls the choices of {@link ImportOptions}, for messages that advise one.
 *
 * @param labelsFormat with %s for the reading
 */
public record OptionNames(String labelsFormat, String start) {
  public static final OptionNames PLAIN =
      new OptionNames("the option \"%s\"", "the option \"start\"");

  public String labels(Labels reading) {
    return labelsFormat.formatted(Ids.of(reading));
  }
}
