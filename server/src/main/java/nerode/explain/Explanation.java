package nerode.explain;

import java.util.List;

/** A worked solution: the page that people read, and the same findings as data. */
public final class Explanation {
  final Text title;
  final List<Block> blocks;

  /** The topic's own record. Its components are the JSON's fields, which must not be renamed. */
  final Record findings;

  Explanation(Text title, List<Block> blocks, Record findings) {
    this.title = title;
    this.blocks = List.copyOf(blocks);
    this.findings = findings;
  }

  public String title() {
    return title.plain();
  }
}
