package nerode.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.Unreadable;
import nerode.text.DecodedText;
import nerode.text.Encoding;

/** Decodes a file, honouring a code page that an XML declaration names. */
final class DeclaredEncoding {
  private static final int LONGEST_DECLARATION = 200;

  /** {@code <?xml version="1.0" encoding="UTF-16"}, with the encoding as its group. */
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** By their first four bytes. */
  private static final Map<String, String> BINARY =
      Map.of(
          "%PDF",
          "a PDF file",
          "PK\3\4",
          "a zip archive or an office document",
          "\u0089PNG",
          "a PNG picture",
          "\u00FF\u00D8\u00FF\u00E0",
          "a JPEG picture",
          "\u00FF\u00D8\u00FF\u00E1",
          "a JPEG picture",
          "\u00D6\u00FD\u00B2~",
          "OpenFst's binary form (fstprint gives its text)");

  private DeclaredEncoding() {}

  static DecodedText decode(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (BINARY.containsKey(start)) {
      throw new Unreadable("it is " + BINARY.get(start) + ", which Nerode does not read");
    }
    if (bytes.length == 0 || bytes[0] != '<') {
      return DecodedText.of(bytes);
    }
    Matcher declaration =
        DECLARATION.matcher(
            new String(
                bytes,
                0,
                Math.min(bytes.length, LONGEST_DECLARATION),
                StandardCharsets.ISO_8859_1));
    String name = declaration.lookingAt() ? declaration.group(1) : "UTF-8";
    // An editor that saves the file in another encoding leaves JFLAP's "UTF-8" standing.
    if (name.regionMatches(true, 0, "UTF", 0, 3)) {
      return DecodedText.of(bytes);
    } else if (!Charset.isSupported(name)) {
      throw new Unreadable("it declares the unknown encoding " + name + "; save it as UTF-8");
    }
    try {
      Charset charset = Charset.forName(name);
      return new DecodedText(
          charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(),
          new Encoding(charset, false));
    } catch (CharacterCodingException e) {
      throw new IOException("it is not in " + name + ", as it declares; save it as UTF-8", e);
    }
  }
}
