package nerode.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTransactionTest {
  @Test
  void aRenamingThatFailsUndoesThoseBeforeIt(@TempDir Path folder) throws IOException {
    Path replaced = Files.writeString(folder.resolve("replaced"), "old");
    Path removed = Files.writeString(folder.resolve("removed"), "kept");
    try (FileTransaction changes = new FileTransaction(folder)) {
      changes.write(replaced, new byte[] {'x'});
      changes.write(folder.resolve("added"), new byte[] {'x'});
      changes.remove(removed);
      changes.remove(folder.resolve("not there"));
      assertThatIOException().isThrownBy(changes::commit);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("replaced", "removed");
    assertThat(replaced).hasContent("old");
    assertThat(removed).hasContent("kept");
  }
}
