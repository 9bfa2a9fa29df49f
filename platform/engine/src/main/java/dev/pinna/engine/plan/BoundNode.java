package dev.pinna.engine.plan;

import dev.pinna.api.BadInputException;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.FileNames;
import dev.pinna.api.InputPort;
import dev.pinna.api.Param;
import dev.pinna.api.Surround;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.json.JsonWriter;
import dev.pinna.engine.json.Suggestions;
import dev.pinna.engine.library.FileFinder;
import dev.pinna.host.Catalog;
import dev.pinna.host.InstalledBlock;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;

/**
 * A node with its block found, its parameters validated and its files located.
 *
 * @param values of every parameter, by id
 * @param files of every file parameter, by id
 */
record BoundNode(
        Chain chain, Node node, InstalledBlock block, Map<String, Object> values, Map<String, List<Path>> files) {
    static BoundNode of(Chain chain, Node node, Catalog catalog, FileFinder finder) {
        InstalledBlock block = blockOf(chain, node, catalog);
        List<String> known = block.spec().params().stream().map(Param::id).toList();
        for (String id : node.params().keySet()) {
            if (!known.contains(id)) {
                throw ChainException.atNode(chain, node, Suggestions.unknown("parameter", id, known));
            }
        }
        Map<String, Object> values = new HashMap<>();
        Map<String, List<Path>> files = new HashMap<>();
        for (Param<?> param : block.spec().params()) {
            try {
                Object value = node.get(param);
                values.put(param.id(), value);
                if (value instanceof FileNames names) {
                    files.put(param.id(), finder.require(chain, names));
                }
            } catch (BadInputException e) {
                throw ChainException.atParam(chain, node, param.id(), String.valueOf(e.getMessage()));
            }
        }
        return new BoundNode(chain, node, block, values, files);
    }

    static InstalledBlock blockOf(Chain chain, Node node, Catalog catalog) {
        return catalog.find(node.type())
                .orElseThrow(() -> ChainException.atNode(chain, node, missingBlock(node.type(), catalog)));
    }

    String id() {
        return node.id();
    }

    BlockSpec spec() {
        return block.spec();
    }

    /** Whether it takes the input's ports that no wire does. */
    boolean playsSurround() {
        return node.playsSurround(spec());
    }

    /** Of a node that plays surround, for a port beyond the front. */
    double levelDb(InputPort port) {
        return node.get(
                switch (port) {
                    case CENTER -> Surround.CENTER_LEVEL;
                    case LFE -> Surround.LFE_LEVEL;
                    default -> Surround.SURROUND_LEVEL;
                });
    }

    ChainException fault(String reason) {
        return ChainException.atNode(chain, node, reason);
    }

    /** Blames the block's code; {@code what} continues "the block x of bundle y". */
    ChainException blockFault(String what) {
        return ChainException.inBlock(
                chain, node, "the block " + node.type() + " of bundle " + block.bundleName() + " " + what);
    }

    /** The throwable is described and not kept, since it would pin the bundle's class loader. */
    ChainException failure(Throwable thrown) {
        if (thrown instanceof ChainException placed) {
            return placed;
        }
        if (thrown instanceof BadInputException) {
            return fault(String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof NoClassDefFoundError || thrown instanceof IncompatibleClassChangeError) {
            return blockFault("failed: a part of it or of Pinna is missing or has the wrong version (" + thrown
                    + "). Unpack the zip again or, if the bundle is your own, build it again.");
        }
        if (thrown instanceof TimeoutException) {
            return blockFault("hangs: it gave no answer in time");
        }
        String where = block.firstOwnFrame(thrown)
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return blockFault("failed: " + thrown + where);
    }

    private static String missingBlock(String type, Catalog catalog) {
        List<String> installed =
                catalog.blocks().stream().map(block -> block.spec().type()).toList();
        String guess = Suggestions.nearest(type, installed)
                .map(nearest -> "did you mean " + JsonWriter.quoted(nearest) + "? Otherwise ")
                .orElse("");
        return "the block " + JsonWriter.quoted(type) + " is missing: " + guess
                + "put its bundle's jar in a bundle folder, or name its folder with --bundles."
                + " \"pinna blocks\" lists what is installed.";
    }
}
