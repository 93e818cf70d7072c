package nerode.grading.download;

/** Where a download comes from. The names are the values of a flag, and so a stable interface. */
public enum Site {
  CANVAS,
  MOODLE,
  BLACKBOARD,
  BRIGHTSPACE,
  /** No site: a folder or a zip to a student, or files such as {@code ana-p1.jff}. */
  FOLDERS
}
