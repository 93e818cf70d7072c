package nerode.formats.jflap;

import io.github.xstream.mxparser.MXParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** Reads XML. A DOCTYPE is refused, so no DTD or entity is ever resolved. */
final class XmlReader {
  private final MXParser parser = new MXParser();
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private final List<XmlElement> roots = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final int skippedLines;

  record Document(XmlElement root, List<String> comments) {}

  private XmlReader(int skippedLines) {
    this.skippedLines = skippedLines;
  }

  static Document read(String source) throws IOException {
    // XML allows nothing before its declaration, but pasted files have blank lines there.
    String xml = source.stripLeading();
    XmlReader reader =
        new XmlReader(
            SourceText.of(source.substring(0, source.length() - xml.length())).lineCount() - 1);
    try {
      reader.readAll(xml.replace("\r\n", "\n").replace('\r', '\n'));
      return new Document(reader.roots.get(0), reader.comments);
    } catch (EOFException e) {
      throw new Unreadable(reader.line(), "the XML is damaged. It ends too soon");
    } catch (XmlPullParserException | IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw new Unreadable(
          reader.line(),
          "the XML is damaged: "
              + Prose.shorten(
                  cause.substring(0, (cause + " (position").indexOf(" (position")), 200));
    }
  }

  private void readAll(String xml) throws IOException, XmlPullParserException {
    parser.setInput(new StringReader(xml));
    for (int token = parser.nextToken();
        token != XmlPullParser.END_DOCUMENT;
        token = parser.nextToken()) {
      switch (token) {
        case XmlPullParser.START_TAG -> startElement();
        case XmlPullParser.END_TAG -> endElement();
        case XmlPullParser.COMMENT -> comments.add(parser.getText());
        case XmlPullParser.DOCDECL ->
            throw new Unreadable(
                line(),
                "it has a DOCTYPE, which JFLAP never writes. Nerode resolves no DTD and no entity");
        case XmlPullParser.TEXT, XmlPullParser.CDSECT, XmlPullParser.ENTITY_REF -> {
          if (parser.getText() == null) {
            throw new Unreadable(
                line(), "the XML is damaged: there is no entity &" + parser.getName() + ";");
          }
          text.append(parser.getText());
        }
        default -> {}
      }
    }
  }

  private void startElement() {
    Nesting.check(open.size());
    Map<String, String> values = parser.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int index = 0; index < parser.getAttributeCount(); index++) {
      values.put(parser.getAttributeName(index), parser.getAttributeValue(index));
    }
    open.push(new XmlElement(parser.getName(), values, new ArrayList<>(), "", line()));
    text.setLength(0);
  }

  private void endElement() {
    XmlElement element = open.pop();
    (open.isEmpty() ? roots : open.element().children())
        .add(
            element.children().isEmpty()
                ? new XmlElement(
                    element.name(),
                    element.attributes(),
                    List.of(),
                    text.toString(),
                    element.line())
                : element);
  }

  private int line() {
    return skippedLines + Math.max(0, parser.getLineNumber() - 1);
  }
}
