package nerode.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** What every JavaScript engine knows of Unicode and of code pages. */
public final class Browser {
  private Browser() {}

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalize(String text, String form);

  @JSBody(
      params = "code",
      script = "return new RegExp('\\\\p{Ideographic}', 'u').test(String.fromCodePoint(code));")
  static native boolean isIdeographic(int code);

  @JSBody(
      params = "name",
      script = "try { new TextDecoder(name); return true; } catch (e) { return false; }")
  static native boolean hasEncoding(String name);

  /**
   * @param bytes one to a character
   */
  @JSBody(
      params = {"bytes", "name"},
      script =
          "try { return new TextDecoder(name, {fatal: true}).decode(Uint8Array.from(bytes, function (b) { return b.charCodeAt(0); })); }"
              + " catch (e) { return null; }")
  static native @Nullable String decode(String bytes, String name);
}
