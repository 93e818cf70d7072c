package nerode.formats.jflap;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML with the JDK's parser. A DOCTYPE is refused, so no DTD or entity is ever resolved. */
final class XmlReader extends DefaultHandler2 {
  /** Making a parser costs more than reading a student's file with it. */
  private static final Queue<XMLReader> IDLE = new ConcurrentLinkedQueue<>();

  private static final int LARGEST_BEFORE_REUSE = 1 << 20;

  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private final List<XmlElement> roots = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final int skippedLines;
  private @Nullable Locator locator;

  record Document(XmlElement root, List<String> comments) {}

  private XmlReader(int skippedLines) {
    this.skippedLines = skippedLines;
  }

  static Document read(String source) throws IOException {
    // XML allows nothing before its declaration, but pasted files have blank lines there.
    String xml = source.stripLeading();
    XmlReader handler =
        new XmlReader(
            (int) source.substring(0, source.length() - xml.length()).concat(".").lines().count()
                - 1);
    try {
      XMLReader idle = IDLE.poll();
      XMLReader parser = idle != null ? idle : newParser();
      parser.setContentHandler(handler);
      parser.setErrorHandler(handler);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.parse(new InputSource(new StringReader(xml)));
      // An idle parser holds on to what it read last.
      if (xml.length() < LARGEST_BEFORE_REUSE) {
        IDLE.add(parser);
      }
      return new Document(handler.roots.get(0), handler.comments);
    } catch (SAXParseException e) {
      throw new Unreadable(
          handler.skippedLines + Math.max(0, e.getLineNumber() - 1),
          "the XML is damaged. " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    } catch (SAXException e) {
      throw e.getException() instanceof Unreadable cause
          ? cause
          : new Unreadable(handler.line(), "the XML is damaged");
    }
  }

  private static XMLReader newParser() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("jdk.xml.resetSymbolTable", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      // These count each &lt; too, and with no DTD nothing can expand.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser.getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw new SAXException(
        new Unreadable(
            line(),
            "it has a DOCTYPE, which JFLAP never writes. Nerode resolves no DTD and no entity"));
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    Nesting.check(open.size());
    Map<String, String> values = attributes.getLength() == 0 ? Map.of() : new HashMap<>();
    for (int index = 0; index < attributes.getLength(); index++) {
      values.put(attributes.getQName(index), attributes.getValue(index));
    }
    open.push(new XmlElement(name, values, new ArrayList<>(), "", line()));
    text.setLength(0);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    XmlElement element = open.pop();
    (open.isEmpty() ? roots : open.element().children())
        .add(
            element.children().isEmpty()
                ? new XmlElement(
                    name, element.attributes(), List.of(), text.toString(), element.line())
                : element);
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    comments.add(new String(characters, start, length));
  }

  private int line() {
    return skippedLines + (locator == null ? 0 : Math.max(0, locator.getLineNumber() - 1));
  }
}
