package dev.pinna.ui.inspector;

import dev.pinna.api.BlockSpec;
import dev.pinna.api.Surround;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.chain.Node;
import dev.pinna.ui.controls.ControlsPanel;
import dev.pinna.ui.session.Document;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.widgets.Note;
import dev.pinna.ui.widgets.Ui;
import java.util.List;

/** What is shown while nothing is selected: the controls or main levels, the output, and the chain's own text. */
final class ChainPage {
    private ChainPage() {}

    /** The nodes whose levels stand in for controls in a chain that has none: those with a role, or all if none has one. */
    static List<Node> tunable(Chain chain) {
        if (!chain.controls().isEmpty()) {
            return List.of();
        }
        List<Node> marked =
                chain.nodes().stream().filter(node -> node.role().isPresent()).toList();
        return (marked.isEmpty() ? chain.nodes() : marked).stream().limit(24).toList();
    }

    static void fill(InspectorPage page, ControlsPanel controls) {
        Session session = page.session();
        Note problem = new Note();
        page.add(
                problem,
                chain -> problem.error(
                        session.designs().fault().get().map(ChainPage::words).orElse("")));
        for (Node node : tunable(page.editor().chain())) {
            page.editor().blockOf(node).ifPresent(block -> addLevel(page, node, block));
        }
        Ui.wide(page.form(), controls);
        WirePage.addInputs(page, ChainEdits.OUTPUT, "Output");
        Ui.section(page.form(), "Chain");
        Document document = session.document();
        page.addText(
                "Name", Chain::name, name -> document.edit("rename the chain", chain -> chain.withName(name.strip())));
        page.addProse(
                "Description",
                Chain::description,
                text -> document.edit("edit description", chain -> chain.withDescription(text)));
    }

    private static String words(Exception fault) {
        return fault instanceof ChainException placed
                ? placed.nodeId() + ": " + Note.sentence(placed.reason())
                : String.valueOf(fault.getMessage());
    }

    private static void addLevel(InspectorPage page, Node node, BlockSpec block) {
        block.params().stream()
                .filter(param -> List.of("gainDb", "levelDb", "feedDb").contains(param.id()))
                .forEach(param -> ParamRow.addAsLevel(page, node, block, param));
        // A set or a SOFA file that was opened as the chain has no other levels.
        if (block.hasSurround() && page.editor().chain().nodes().size() == 1) {
            List.of(Surround.CENTER_LEVEL, Surround.SURROUND_LEVEL, Surround.LFE_LEVEL)
                    .forEach(level -> ParamRow.addTo(page, node, block, level));
        }
    }
}
