package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.grading.download.Archives;
import nerode.grading.download.Upload;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads the files in a zip, and in the zips inside it, with nothing written to disk. */
public final class Zips implements Archives, Closeable {
  /** The {@code /} or {@code ./} before a path */
  private static final Pattern ROOT = Pattern.compile("^(\\.?/)++");

  private final List<Closeable> opened = new ArrayList<>();

  /** Its files and empty folders, in order of name. They can be read until this is closed. */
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
    return listed(zip, (name, content) -> new Upload(path + "/" + name, name, content));
  }

  /** The zip is in memory, and needs no closing. */
  @Override
  public List<Upload> entries(Upload zip) throws IOException {
    return listed(
        open(new SeekableInMemoryByteChannel(zip.content().read())),
        (name, content) -> new Upload(zip.label() + "/" + name, name, content));
  }

  @Override
  public List<Upload> unpacked(List<Upload> uploads) {
    Allowance allowance = new Allowance();
    return uploads.stream().flatMap(upload -> unpacked(upload, allowance, 0).stream()).toList();
  }

  /** A zip of some files, by their paths. The same files give the same bytes. */
  public static byte[] of(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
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
      for (Map.Entry<String, ZipArchiveEntry> entry : visibleEntries(zip)) {
        if (!entry.getKey().endsWith("/")) {
          byte[] content = allowance.read(zip, entry.getValue());
          files.addAll(unpacked(upload.entry(entry.getKey(), () -> content), allowance, depth + 1));
        }
      }
      if (files.isEmpty()) {
        throw new IOException("there are no files in the zip");
      }
      return files;
    } catch (IOException | LimitExceeded e) {
      return List.of(
          upload.with(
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

  /** The files, and the folders that have nothing in them. */
  private static List<Upload> listed(
      ZipFile zip, BiFunction<String, Upload.Content, Upload> upload) {
    List<Map.Entry<String, ZipArchiveEntry>> entries = visibleEntries(zip);
    List<Upload> uploads = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      String name = entries.get(at).getKey();
      ZipArchiveEntry entry = entries.get(at).getValue();
      boolean hasMore = at + 1 < entries.size() && entries.get(at + 1).getKey().startsWith(name);
      if (!name.endsWith("/") || !hasMore) {
        uploads.add(upload.apply(name, () -> new Allowance().read(zip, entry)));
      }
    }
    return uploads;
  }

  /** With their names, and in that order. */
  private static List<Map.Entry<String, ZipArchiveEntry>> visibleEntries(ZipFile zip) {
    return Collections.list(zip.getEntries()).stream()
        .map(entry -> Map.entry(name(entry), entry))
        .filter(entry -> !entry.getKey().isEmpty() && !isHidden(entry.getKey()))
        .sorted(Map.Entry.comparingByKey())
        .toList();
  }

  private static boolean isHidden(String path) {
    return Arrays.stream(path.split("/", -1))
        .anyMatch(part -> !part.equals("..") && Folders.isHidden(part));
  }

  /** Most tools write UTF-8, said or unsaid, and old ones the code page of DOS. */
  private static String name(ZipArchiveEntry entry) {
    String name;
    try {
      name = UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName())).toString();
    } catch (CharacterCodingException e) {
      name = new String(entry.getRawName(), Charset.forName("IBM437"));
    }
    String slashed = Normalizer.normalize(name, Normalizer.Form.NFC).replace('\\', '/');
    return ROOT.matcher(slashed).replaceFirst("");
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
