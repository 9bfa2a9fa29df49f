package dev.pinna.engine.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.BadInputException;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.FileKind;
import dev.pinna.api.FileNames;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.Range;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.engine.chain.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainStoreTest {
    private static final Param<Double> LEFT = Param.number("left", Range.linear(-9, 9, ""), 1, "A factor.");
    private static final Param<Double> CROSS = Param.number("cross", Range.linear(-9, 9, ""), 0, "A factor.");
    private static final Param<FileNames> FILE = Param.file("file", FileKind.IMPULSE_RESPONSE, "Never read.");

    private static final String TEXT = """
            // Comments and trailing commas are taken.
            {"format": 1, "name": "A \\"quoted\\"\\nnäme", "description": "Why.", "nodes": [
              {"id": "one", "type": "mixer", "note": "Kept.", "role": "far", "params": {"left": 2,}},
              {"type": "mixer", "from": [{"source": "one.out", "gainDb": -6}, "input"], "bypass": true},
            ]}""";

    private final Engine engine = Probes.engine(Probes.linear(
            BlockSpec.of("mixer", "For a test.", LEFT, CROSS, FILE, Param.bands("bands", List.of(), "Unused.")),
            context -> List.of(Kernel.matrix(context.get(LEFT), context.get(CROSS), 0, 1))));

    @TempDir
    Path folder;

    @Test
    void aSavedChainSpellsEverythingOutAndSavesTheSameAgain() throws IOException {
        Path file = folder.resolve("saved.json");

        engine.chains().save(ChainReader.parse(TEXT, "unused"), file);
        String first = Files.readString(file);
        engine.chains().save(ChainReader.read(file), file);

        assertThat(file).hasContent(first).hasContent("""
                {
                  "format": 1,
                  "name": "A \\"quoted\\"\\nnäme",
                  "description": "Why.",
                  "nodes": [
                    {
                      "id": "one",
                      "type": "mixer",
                      "role": "far",
                      "note": "Kept.",
                      "from": ["input"],
                      "params": {"left": 2, "cross": 0, "file": null, "bands": []}
                    },
                    {
                      "id": "mixer",
                      "type": "mixer",
                      "bypass": true,
                      "from": [{"source": "one.out", "gainDb": -6}, "input"],
                      "params": {"left": 1, "cross": 0, "file": null, "bands": []}
                    }
                  ],
                  "output": ["mixer"]
                }
                """);
    }

    @Test
    void aNodeWhoseBlockIsMissingIsSavedAsItWas() {
        Chain chain = ChainReader.parse("""
                {"nodes": [{"type": "gone", "params": {"z": [1.5, {"deep": null}], "a": "text"}}]}""", "x");

        Chain saved = engine.chains().save(chain, folder.resolve("saved.json"));

        assertThat(ChainReader.read(saved.file().orElseThrow()).nodes()).isEqualTo(chain.nodes());
    }

    @Test
    void filesStayReachableFromAnotherFolder() throws IOException {
        Files.createDirectories(folder.resolve("new/place"));
        Files.createFile(folder.resolve("room.wav"));
        Chain chain = mixer("file=room.wav").withFile(folder.resolve("old.json"));

        Chain saved = engine.chains().save(chain, folder.resolve("new/place/chain.json"));

        assertThat(saved.nodes().get(0).get(FILE)).isEqualTo(FileNames.of("../../room.wav"));
    }

    @Test
    void joinedChainsRunInOrderThoughTheirIdsAreTheSame() {
        Chain joined = engine.chains().join(mixer("left=2"), mixer("cross=3"));
        Chain twice = engine.chains().join(joined, mixer("left=-1"));

        assertThat(engine.plan(joined, 48000).stereoKernel()).isEqualTo(Kernel.matrix(2, 6, 0, 1));
        assertThat(engine.plan(twice, 48000).stereoKernel()).isEqualTo(Kernel.matrix(-2, 6, 0, 1));
    }

    @Property(seed = "5", tries = 1500)
    void aDamagedChainGivesAPlanOrOurOwnError(@ForAll long seed) {
        Random random = new Random(seed);
        String[] pieces = {"{", "}", "[", "]", "\"", ",", ":", ".", "\\", "null", "-", "1e999", "9".repeat(30), ""};
        StringBuilder text = new StringBuilder(TEXT);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(8), pieces[random.nextInt(pieces.length)]);
        }
        try {
            assertThat(engine.plan(ChainReader.parse(text.toString(), "x"), 48000)
                            .isLinear())
                    .isTrue();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).doesNotContain("\n", "`", "Exception", "REDACTED");
        }
    }

    private Chain mixer(String setting) {
        return engine.chains().apply(engine.chains().open("mixer"), Setting.parse("mixer." + setting));
    }
}
