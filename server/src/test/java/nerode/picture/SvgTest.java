package nerode.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
  private static Document drawn(Picture picture, String title) throws Exception {
    String svg =
        Svg.of(picture, Figure.of(picture.sketch(), Layout.SLIDE), title, state -> Highlight.NONE);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<String> texts(Document svg) {
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(index -> texts.item(index).getTextContent())
        .toList();
  }

  @Test
  void arrowsAndStatesTakeAnyPlainText() throws Exception {
    Picture picture =
        new Picture(
            List.of(
                new Picture.State(List.of("idle", "0"), true, false, null),
                new Picture.State(List.of("<script>&\""), false, true, null)),
            List.of(new Picture.Edge(0, 1, List.of("a/0", "b/1"))));
    Document svg = drawn(picture, "\"><a>");
    assertThat(texts(svg)).containsExactly("a/0", "b/1", "idle", "0", "<script>&\"");
    assertThat(svg.getDocumentElement().getAttribute("aria-label")).isEqualTo("\"><a>");
    // The paper, one ring, and two for the accepting state.
    assertThat(svg.getElementsByTagName("rect").getLength()).isEqualTo(4);
  }
}
