package nerode.explain.topics;

import java.util.List;
import nerode.model.Language;
import org.jspecify.annotations.Nullable;

/** What a topic is asked about, as it was typed. Of the last three, it reads only what it needs. */
public record Question(
    Language language, List<String> states, @Nullable String input, @Nullable Language other) {}
