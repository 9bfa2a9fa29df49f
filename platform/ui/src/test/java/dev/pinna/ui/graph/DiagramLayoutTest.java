package dev.pinna.ui.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagramLayoutTest {
    @Test
    void wiresRunToTheRightAndNothingCrossesABox() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            Diagram diagram = layOut(randomChain(random));
            for (NodeBox box : diagram.boxes()) {
                Rectangle2D bounds = box.bounds();
                Rectangle2D inside = new Rectangle2D.Double(
                        bounds.getX() + 2, bounds.getY(), bounds.getWidth() - 4, bounds.getHeight());
                assertThat(new Rectangle2D.Double(0, 0, diagram.width(), diagram.height()).contains(bounds))
                        .isTrue();
                assertThat(diagram.boxes())
                        .filteredOn(other -> other.bounds().intersects(bounds))
                        .containsExactly(box);
                assertThat(diagram.links())
                        .noneMatch(link -> new BasicStroke(1)
                                .createStrokedShape(link.path())
                                .intersects(inside));
            }
            for (Diagram.Link link : diagram.links()) {
                assertThat(diagram.box(link.source().node())
                                .orElseThrow()
                                .bounds()
                                .getMaxX())
                        .isLessThan(diagram.box(link.wire().target())
                                .orElseThrow()
                                .bounds()
                                .getMinX());
            }
        }
    }

    @Test
    void aCycleAndAWireFromNowhereStillGiveADiagram() {
        Chain chain = Chain.of("broken", node("a", "b", "nowhere"), node("b", "a", "b"));
        Diagram diagram = layOut(chain);
        assertThat(diagram.boxes()).extracting(NodeBox::id).containsExactly("input", "a", "b", ChainEdits.OUTPUT);
        assertThat(diagram.links()).hasSize(4);
    }

    private static Diagram layOut(Chain chain) {
        return DiagramLayout.of(chain, InputRoutes.STEREO, List::of, box -> 60);
    }

    private static Chain randomChain(Random random) {
        List<Node> nodes = new ArrayList<>();
        for (int count = 1 + random.nextInt(12); nodes.size() < count; ) {
            String[] sources = random.ints(random.nextInt(4), -1, nodes.size())
                    .mapToObj(index -> index < 0 ? "input" : "n" + index + (random.nextBoolean() ? "" : ".wet"))
                    .toArray(String[]::new);
            nodes.add(node("n" + nodes.size(), sources));
        }
        return Chain.of("random", nodes.toArray(Node[]::new));
    }

    private static Node node(String id, String... sources) {
        return Node.of(id, "block").withFrom(Stream.of(sources).map(Source::of).toList());
    }
}
