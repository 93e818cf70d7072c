package nerode.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file's text was stored, so that it can be written back the same way. */
public record Encoding(Charset charset, boolean byteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  /** What any text that is not Unicode is taken to be. */
  static final String CODE_PAGE = "windows-1252";

  public boolean isGuessed() {
    return charset.name().equals(CODE_PAGE);
  }

  /** Fails rather than write a question mark for a character that the encoding lacks. */
  public byte[] encode(String text) throws IOException {
    try {
      ByteBuffer buffer =
          charset.newEncoder().encode(CharBuffer.wrap(byteOrderMark ? "\uFEFF" + text : text));
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      throw new IOException(
          "the new text has characters that "
              + charset.name()
              + " cannot encode; save the file as UTF-8 first",
          e);
    }
  }
}
