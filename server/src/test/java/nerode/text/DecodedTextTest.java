package nerode.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
  private static final String TEXT = "start: é\r\né a -> “q”\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsAnEncodingAndWritesItBack(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    DecodedText decoded = DecodedText.of(bytes);
    assertThat(decoded.text()).isEqualTo(TEXT);
    assertThat(decoded.encoding().encode(TEXT)).isEqualTo(bytes);
  }

  @Test
  void aReplacementCharacterIsValidUtf8() throws IOException {
    assertThat(DecodedText.of("\uFFFD".getBytes(StandardCharsets.UTF_8)).text())
        .isEqualTo("\uFFFD");
  }

  @Test
  void damagedUtf8IsNotMisreadAsACodePage() {
    byte[] bytes = "a → b\nb → c\nc ? d".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 3] = (byte) 0xE9;
    assertThatThrownBy(() -> DecodedText.of(bytes))
        .hasMessageContaining("line 3 has bytes that are not valid UTF-8");
  }

  @Test
  void binaryIsRefused() {
    assertThatThrownBy(() -> DecodedText.of(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0, 0, 1}))
        .hasMessageContaining("not a text file");
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNeverWrittenAsAQuestionMark() {
    assertThatThrownBy(() -> new Encoding(Charset.forName("windows-1252"), false).encode("ε"))
        .hasMessageContaining("save the file as UTF-8");
  }
}
