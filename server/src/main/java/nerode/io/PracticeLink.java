package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import nerode.text.Refusal;

/** Packs a sheet's text into a link to the web page, or into a copy of that page. */
public final class PracticeLink {
  /** {@code <script type="text/plain" id="sheet">K0ss</script>}, which the page has empty */
  private static final Pattern SHEET_IN_PAGE =
      Pattern.compile("<script type=\"text/plain\" id=\"sheet\">([\\w-]*+)</script>");

  private PracticeLink() {}

  public static String link(String address, String sheet) {
    int fragment = address.indexOf('#');
    return (fragment < 0 ? address : address.substring(0, fragment)) + "#p1=" + packed(sheet);
  }

  /** A page that opens on the sheet. */
  public static String page(Path original, String sheet) {
    try (InputStream input = Disk.open(original)) {
      String page = new String(input.readAllBytes(), UTF_8);
      Matcher slot = SHEET_IN_PAGE.matcher(page);
      if (!slot.find()) {
        throw new Refusal(
            original + " is not Nerode's web page, or is from before practice sheets");
      }
      return page.substring(0, slot.start(1)) + packed(sheet) + page.substring(slot.end(1));
    } catch (IOException e) {
      throw new Refusal("Cannot read " + original + ": " + e.getMessage());
    }
  }

  /** The unpadded base64url of the raw-deflated UTF-8. */
  private static String packed(String text) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(text.getBytes(UTF_8));
    deflater.finish();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] piece = new byte[8192];
    while (!deflater.finished()) {
      bytes.write(piece, 0, deflater.deflate(piece));
    }
    deflater.end();
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }
}
