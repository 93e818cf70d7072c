package nerode.formats.jflap;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an XML file.
 *
 * @param text empty if it has children
 * @param line counted from 0
 */
record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String text, int line) {
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  List<XmlElement> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  @Nullable XmlElement first(String childName) {
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Empty if there is no such child. */
  String textOf(String childName) {
    XmlElement child = first(childName);
    return child == null ? "" : child.text;
  }
}
