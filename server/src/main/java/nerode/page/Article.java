package nerode.page;

import java.util.List;

/** A finished page. */
public record Article(Text title, List<Block> blocks) {}
