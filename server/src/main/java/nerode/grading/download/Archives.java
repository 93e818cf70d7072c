package nerode.grading.download;

import java.io.IOException;
import java.util.List;

/** Opens the zips that are inside a download. */
public interface Archives {
  /** The entries of a zip that may be a whole class, each read only when it is wanted. */
  List<Upload> entries(Upload zip) throws IOException;

  /**
   * One student's files, with each zip replaced by what is in it. One that cannot be unpacked
   * stays, and says why when it is read.
   */
  List<Upload> unpacked(List<Upload> uploads);
}
