package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.grading.Upload;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads the files in a zip, and in the zips inside it, with nothing written to disk. */
public final class Zips implements Closeable {
  private final List<Closeable> opened = new ArrayList<>();

  /** In order of name. They can be read until this is closed. */
  public List<Upload> list(Path path) throws IOException {
    SeekableByteChannel channel;
    try {
      channel = Files.newByteChannel(path);
    } catch (IOException e) {
      throw new IOException(Disk.reason(e), e);
    }
    opened.add(channel);
    ZipFile zip = open(channel);
    opened.add(zip);
    return entries(zip).stream()
        .map(
            entry ->
                new Upload(
                    path + "/" + name(entry), name(entry), () -> new Allowance().read(zip, entry)))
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
    for (Closeable each : opened) {
      each.close();
    }
  }

  private static List<Upload> unpacked(Upload upload, Allowance allowance, int depth) {
    if (!upload.isZip()) {
      return List.of(upload);
    }
    try (ZipFile zip = open(new SeekableInMemoryByteChannel(upload.content().read()))) {
      if (depth == Limits.NESTED_ZIPS) {
        throw new LimitExceeded(Limits.NESTED_ZIPS, "zips inside one another");
      }
      List<Upload> files = new ArrayList<>();
      for (ZipArchiveEntry entry : entries(zip)) {
        byte[] content = allowance.read(zip, entry);
        files.addAll(
            unpacked(
                new Upload(
                    upload.label() + "/" + name(entry),
                    upload.name() + "/" + name(entry),
                    () -> content),
                allowance,
                depth + 1));
      }
      if (files.isEmpty()) {
        throw new IOException("there are no files in the zip");
      }
      return files;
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

  /** A file's own header is read with the file, so that damage there costs no other. */
  private static ZipFile open(SeekableByteChannel channel) throws IOException {
    try {
      return ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("the zip is damaged: its list of files cannot be read", e);
    }
  }

  private static List<ZipArchiveEntry> entries(ZipFile zip) {
    return Collections.list(zip.getEntries()).stream()
        .filter(
            entry ->
                !entry.isDirectory()
                    && Arrays.stream(name(entry).split("/", -1))
                        .noneMatch(part -> !part.equals("..") && Folders.isHidden(part)))
        .sorted(Comparator.comparing(Zips::name))
        .toList();
  }

  /** Most tools write UTF-8, said or unsaid, and old ones the code page of DOS. */
  private static String name(ZipArchiveEntry entry) {
    String name;
    try {
      name = UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName())).toString();
    } catch (CharacterCodingException e) {
      name = new String(entry.getRawName(), Charset.forName("IBM437"));
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .replaceFirst("^(\\.?/)++", "");
  }

  /** Counts what is really inflated, since a zip may lie about its sizes. */
  private static final class Allowance {
    private int bytesLeft = Limits.MEGABYTES_IN_A_ZIP << 20;
    private int filesLeft = Limits.FILES_IN_A_ZIP;

    byte[] read(ZipFile zip, ZipArchiveEntry entry) throws IOException {
      if (!zip.canReadEntryData(entry)) {
        throw new IOException("the zip is locked, or packed in a way that is not read");
      }
      byte[] bytes;
      synchronized (zip) {
        try (InputStream input = zip.getInputStream(entry)) {
          bytes = input.readNBytes(Math.max(0, bytesLeft) + 1);
        } catch (IOException | IllegalArgumentException e) {
          throw new IOException("the zip is damaged", e);
        } catch (NoClassDefFoundError e) {
          throw new IOException("the zip is packed in a way that is not read", e);
        }
      }
      bytesLeft -= bytes.length;
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (bytesLeft < 0) {
        throw new LimitExceeded(Limits.MEGABYTES_IN_A_ZIP, "MB, once it is unzipped");
      } else if (--filesLeft < 0) {
        throw new LimitExceeded(Limits.FILES_IN_A_ZIP, "files in a student's zips");
      } else if (sum.getValue() != entry.getCrc()) {
        throw new IOException("the zip is damaged");
      }
      return bytes;
    }
  }
}
