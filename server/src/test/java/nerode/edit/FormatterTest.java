package nerode.edit;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.testing.Fixture;
import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void alignsArrowsAndColumnsAndLeavesABrokenLineAlone() {
    Fixture fixture =
        Fixture.of(
            """
              dfa   X   # title
            Q={ p ,long }
            start :p;
            p a,b..d->long # one
            # between
            long   e  →  p   // two
            p   a  -> ->

            δ( p,e )=p
            long->p:a
            | state/input | a,b | 日本 |
            |:-|-:|-|
            |->*p|{ p,long }|-|   # row
            | long | x y |
            long|p
            expect   accepts("a",b)  ,  "a  b"
            expect equals  union( /a  b/,X )""");
    assertThat(fixture.after(Formatter.edits(fixture.snapshot())))
        .isEqualTo(
            """
            dfa X # title
            Q = {p, long}
            start: p;
            p    a, b..d -> long # one
            # between
            long e       → p     // two
            p   a  -> ->

            δ(p, e) = p
            long    -> p : a
            | state/input | a, b      | 日本 |
            |:------------|----------:|------|
            |      -> * p | {p, long} | -    | # row
            | long | x y |
            |        long | p         |
            expect accepts ("a", b), "a  b"
            expect equals union(/a  b/, X)
            """);
  }
}
