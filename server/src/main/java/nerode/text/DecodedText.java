package nerode.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text in a file's bytes, without any byte-order mark, and the encoding that it had. */
public record DecodedText(String text, Encoding encoding) {
  private static final int SAMPLE = 4096;

  /**
   * Reads UTF-8, UTF-16 and UTF-32 by their marks, UTF-16 without one by its zero bytes, and what
   * is not UTF-8 as Windows-1252.
   *
   * @throws IOException with a message for the user, if the bytes are none of these
   */
  public static DecodedText of(byte[] bytes) throws IOException {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return strictly(bytes, 3, StandardCharsets.UTF_8);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return strictly(bytes, 4, Charset.forName("UTF-32LE"));
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return strictly(bytes, 4, Charset.forName("UTF-32BE"));
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16LE);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return strictly(bytes, 2, StandardCharsets.UTF_16BE);
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE);
    for (int at = 0; at < sample; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > sample / 10 && most > 10 * Math.min(zeros[0], zeros[1])) {
      return strictly(
          bytes, 0, zeros[1] == most ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    } else if (most > 0) {
      throw new IOException("it is not a text file (it contains zero bytes)");
    }
    return unmarked(bytes);
  }

  private static DecodedText unmarked(byte[] bytes) throws IOException {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return new DecodedText(lenient, Encoding.UTF_8);
    }
    // Text in a code page hardly ever forms valid UTF-8, so mostly valid UTF-8 is a damaged file.
    long invalid = lenient.chars().filter(c -> c == '\uFFFD').count();
    long valid = lenient.chars().filter(c -> c > 0x7F).count() - invalid;
    boolean utf8 =
        valid >= invalid || Arrays.equals(bytes, lenient.getBytes(StandardCharsets.UTF_8));
    return strictly(bytes, 0, utf8 ? StandardCharsets.UTF_8 : Charset.forName(Encoding.CODE_PAGE));
  }

  private static DecodedText strictly(byte[] bytes, int mark, Charset charset) throws IOException {
    ByteBuffer input = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
    try {
      return new DecodedText(
          charset.newDecoder().decode(input).toString(), new Encoding(charset, mark > 0));
    } catch (CharacterCodingException e) {
      int line =
          SourceText.of(new String(bytes, mark, input.position() - mark, charset)).lineCount();
      throw new IOException(
          "line "
              + line
              + " has bytes that are not valid "
              + charset.name()
              + "; save the file as UTF-8",
          e);
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> (bytes[at] & 0xFF) == mark[at]);
  }
}
