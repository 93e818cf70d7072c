package nerode.picture.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import nerode.automata.Budget;
import nerode.formats.ExportFormat;
import nerode.formats.common.ExportRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GalleryTest {
  /** The others have none. */
  private static final Map<String, Integer> CROSSINGS = Map.of("mod31", 20);

  @ParameterizedTest
  @MethodSource("nerode.picture.gallery.Gallery#entries")
  void nothingOverlapsAndNoMoreCrossesThanInGraphviz(Gallery.Entry entry) throws IOException {
    String svg =
        ExportFormat.SVG.write(new ExportRequest(entry.machine(), Budget.standard())).text();
    SvgShapes shapes = SvgShapes.of(svg);
    assertThat(shapes.states()).hasSameSizeAs(entry.machine().states());
    Flaws flaws = Flaws.of(shapes);
    assertThat(flaws.overlaps()).isZero();
    assertThat(flaws.crossings())
        .isLessThanOrEqualTo(entry.dotCrossings())
        .isLessThanOrEqualTo(CROSSINGS.getOrDefault(entry.name(), 0));
  }

  @Test
  void eachKindOfFlawIsCounted() throws IOException {
    String across = "<g class='edge'><path d='M0,50C30,50 60,50 100,50'/></g>";
    String down = "<g class='edge'><path d='M50,0C50,30 50,60 50,100'/></g>";
    String label = "<g class='edge'><text x='20' y='54'>ab</text></g>";
    String state = "<g class='node'><ellipse cx='20' cy='40' rx='15' ry='15'/></g>";
    assertThat(flaws(across + down)).isEqualTo(new Flaws(1, 0));
    assertThat(flaws(down + label + label)).isEqualTo(new Flaws(0, 1));
    assertThat(flaws(across + label + state)).isEqualTo(new Flaws(0, 3));
    assertThat(flaws(across + across.replace(",50", ",51"))).isEqualTo(new Flaws(0, 1));
  }

  private static Flaws flaws(String groups) throws IOException {
    return Flaws.of(SvgShapes.of("<svg viewBox='0 0 100 100'>" + groups + "</svg>"));
  }
}
