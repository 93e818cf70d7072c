package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import nerode.automata.LimitExceeded;
import nerode.grading.Upload;

/** Reads the files in a zip, and in the zips inside it, with nothing written to disk. */
public final class Zips implements Closeable {
  /** For all that one student handed in, once it is inflated. */
  private static final int MOST_MEGABYTES = 100;

  private static final int MOST_FILES = 2_000;
  private static final int DEEPEST = 3;

  /**
   * What a zip's names are in unless it says otherwise, though most tools now write UTF-8 unsaid.
   */
  private static final String OLD_NAMES = "IBM437";

  private final List<ZipFile> opened = new ArrayList<>();

  /** In order of name. They can be read until this is closed. */
  public List<Upload> list(Path path) throws IOException {
    Disk.check(path);
    ZipFile zip = open(path);
    opened.add(zip);
    return zip.stream()
        .filter(Zips::isWork)
        .map(
            entry ->
                new Upload(
                    path + "/" + name(entry),
                    name(entry),
                    () -> {
                      try (InputStream input = zip.getInputStream(entry)) {
                        byte[] bytes = new Allowance().read(input);
                        CRC32 sum = new CRC32();
                        sum.update(bytes);
                        if (sum.getValue() != entry.getCrc()) {
                          throw new ZipException("wrong checksum");
                        }
                        return bytes;
                      } catch (IOException e) {
                        throw damaged(e);
                      }
                    }))
        .sorted(Comparator.comparing(Upload::name))
        .toList();
  }

  /**
   * With each zip replaced by its files. One that cannot be unpacked stays, and says why when it is
   * read.
   */
  public static List<Upload> unpacked(List<Upload> uploads) {
    Allowance allowance = new Allowance();
    return uploads.stream().flatMap(upload -> unpacked(upload, allowance, 0).stream()).toList();
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : opened) {
      zip.close();
    }
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile(), UTF_8);
    } catch (ZipException first) {
      try {
        return new ZipFile(path.toFile(), Charset.forName(OLD_NAMES));
      } catch (ZipException e) {
        throw damaged(e);
      }
    }
  }

  private static List<Upload> unpacked(Upload upload, Allowance allowance, int depth) {
    if (!upload.isZip()) {
      return List.of(upload);
    }
    try {
      if (depth == DEEPEST) {
        throw new LimitExceeded(DEEPEST, "zips inside one another");
      }
      return entries(upload, allowance).stream()
          .flatMap(inner -> unpacked(inner, allowance, depth + 1).stream())
          .toList();
    } catch (IOException | LimitExceeded e) {
      return List.of(
          new Upload(
              upload.label(),
              upload.name(),
              () -> {
                throw e;
              }));
    }
  }

  private static List<Upload> entries(Upload zip, Allowance allowance) throws IOException {
    byte[] bytes = zip.content().read();
    // A stream of entries would take one that is cut short between two files for whole.
    int tail = Math.min(bytes.length, 1 << 16);
    if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1)
        .contains("PK\5\6")) {
      throw damaged(new ZipException("its end is missing"));
    }
    try {
      return entries(zip, bytes, UTF_8, allowance);
    } catch (IllegalArgumentException | IOException perhapsNotUtf8) {
      // Which of the two a name that is not UTF-8 gives depends on the JDK.
      try {
        return entries(zip, bytes, Charset.forName(OLD_NAMES), allowance);
      } catch (IllegalArgumentException e) {
        throw damaged(new ZipException("a name cannot be read"));
      }
    }
  }

  private static List<Upload> entries(Upload zip, byte[] bytes, Charset names, Allowance allowance)
      throws IOException {
    List<Upload> files = new ArrayList<>();
    try (ZipInputStream input = new ZipInputStream(new ByteArrayInputStream(bytes), names)) {
      for (ZipEntry entry = input.getNextEntry(); entry != null; entry = input.getNextEntry()) {
        byte[] content = allowance.read(input);
        if (isWork(entry)) {
          files.add(
              new Upload(
                  zip.label() + "/" + name(entry), zip.name() + "/" + name(entry), () -> content));
        }
      }
    } catch (IOException e) {
      throw damaged(e);
    }
    if (files.isEmpty()) {
      throw new IOException("there are no files in the zip");
    }
    files.sort(Comparator.comparing(Upload::name));
    return files;
  }

  private static String name(ZipEntry entry) {
    return Normalizer.normalize(entry.getName(), Normalizer.Form.NFC)
        .replace('\\', '/')
        .replaceFirst("^(\\.?/)++", "");
  }

  private static boolean isWork(ZipEntry entry) {
    return !name(entry).isEmpty()
        && !name(entry).endsWith("/")
        && Arrays.stream(name(entry).split("/", -1))
            .noneMatch(part -> !part.equals("..") && Folders.isHidden(part));
  }

  private static IOException damaged(IOException cause) {
    return new IOException(
        "the zip is damaged or locked ("
            + Objects.requireNonNullElse(cause.getMessage(), "it ends too soon")
            + ")",
        cause);
  }

  /** Counts what is really inflated, since a zip may lie about its sizes. */
  private static final class Allowance {
    private int bytesLeft = MOST_MEGABYTES << 20;
    private int filesLeft = MOST_FILES;

    byte[] read(InputStream input) throws IOException {
      byte[] bytes = input.readNBytes(Math.max(0, bytesLeft) + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0) {
        throw new LimitExceeded(MOST_MEGABYTES, "MB, once it is unzipped");
      } else if (--filesLeft < 0) {
        throw new LimitExceeded(MOST_FILES, "files in a student's zips");
      }
      return bytes;
    }
  }
}
