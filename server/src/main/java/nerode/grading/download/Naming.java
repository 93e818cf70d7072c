package nerode.grading.download;

/** The layouts of downloads, in the order in which a name is tried. */
public enum Naming {
  MOODLE(Site.MOODLE, "Moodle"),
  BRIGHTSPACE(Site.BRIGHTSPACE, "D2L Brightspace"),
  BLACKBOARD(Site.BLACKBOARD, "Blackboard"),
  CANVAS_ANONYMOUS(Site.CANVAS, "Canvas, with anonymous grading"),
  CANVAS_QUIZ(Site.CANVAS, "Canvas, from a quiz"),
  CANVAS(Site.CANVAS, "Canvas"),
  FOLDERS(Site.FOLDERS, "folders or files named after the students");

  private final Site site;
  private final String description;

  Naming(Site site, String description) {
    this.site = site;
    this.description = description;
  }

  public Site site() {
    return site;
  }

  public String description() {
    return description;
  }
}
