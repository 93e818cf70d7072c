package nerode.browser;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Reads the encodings that TeaVM lacks: UTF-32 and Windows-1252 as the JDK does, and others as the
 * host does.
 */
final class HostCharset extends Charset {
  /** Windows-1252 from 0x80 to 0x9F. Unlike a browser, the JDK refuses the five gaps. */
  private static final String WINDOWS = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  HostCharset(String name) {
    super(name.matches("(?i)(windows-|cp)1252") ? "windows-1252" : name, new String[0]);
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  /** The server writes no files. */
  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException(name() + " is only read");
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        if (name().startsWith("UTF-32")) {
          return byUnits(in, out, 4);
        }
        return name().equals("windows-1252") ? byUnits(in, out, 1) : byHost(in, out);
      }
    };
  }

  private CoderResult byUnits(ByteBuffer in, CharBuffer out, int size) {
    for (; in.remaining() >= size; in.position(in.position() + size)) {
      int code = 0;
      for (int index = 0; index < size; index++) {
        code =
            (code << 8)
                | (in.get(in.position() + (name().endsWith("LE") ? size - 1 - index : index))
                    & 0xFF);
      }
      boolean isInTable = size == 1 && code >= 0x80 && code < 0xA0;
      code = isInTable ? WINDOWS.charAt(code - 0x80) : code;
      if (code < 0 || code > Character.MAX_CODE_POINT || (isInTable && code == '?')) {
        return CoderResult.malformedForLength(size);
      }
      out.put(Character.toChars(code));
    }
    return CoderResult.UNDERFLOW;
  }

  private CoderResult byHost(ByteBuffer in, CharBuffer out) {
    StringBuilder bytes = new StringBuilder();
    for (int at = in.position(); at < in.limit(); at++) {
      bytes.append((char) (in.get(at) & 0xFF));
    }
    String text = Browser.decode(bytes.toString(), name());
    if (text == null) {
      return CoderResult.malformedForLength(in.remaining());
    }
    in.position(in.limit());
    out.put(text);
    return CoderResult.UNDERFLOW;
  }
}
