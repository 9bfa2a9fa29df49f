package dev.pinna.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinna.api.BadInputException;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.FileKind;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.Range;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.json.JsonReader;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.engine.json.JsonWriter;
import dev.pinna.engine.library.IrSlot;
import dev.pinna.testkit.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest {
    private static final Param<Double> LEFT = Param.number("left", Range.linear(-9, 9, ""), 1, "A factor.");
    private static final Param<Double> CROSS = Param.number("cross", Range.linear(-9, 9, ""), 0, "A factor.");
    private static final Param<Double> LENGTH = Param.number("length", Range.linear(0, 9, ""), 0, "The latency.");
    private static final Param<String> MODE = Param.choice("mode", List.of("plain", "same", "late"), "A mode.");

    private static final String TEXT = """
            {"controls": [
              {"id": "left", "name": "Left", "help": "Why.", "unit": "x", "min": 0, "max": 4, "value": 2,
               "targets": [{"param": "a.left"}]},
              {"id": "blend", "min": 0, "max": 100, "value": 50,
               "targets": [{"param": "a.cross", "values": [0, 1, 5]}, {"param": "b.left", "values": [1, 3]}]},
              {"id": "ir", "value": "", "targets": [{"param": "a.file"}]},
              {"id": "kind", "options": ["soft", "hard"], "value": "soft",
               "targets": [{"param": "b.cross", "values": [0, 2]}, {"param": "b.mode", "values": ["plain", "same"]}]}],
             "presets": [{"name": "Far", "values": {"blend": 100, "left": 1}}, {"name": "Hard", "values": {"kind": "hard"}}],
             "nodes": [{"id": "a", "type": "mixer"}, {"id": "b", "type": "mixer"}]}""";

    private final Engine engine = Probes.engine(Probes.linear(
            BlockSpec.of(
                    "mixer",
                    "For a test.",
                    LEFT,
                    CROSS,
                    LENGTH,
                    MODE,
                    Param.bands("bands", List.of(), "Unused."),
                    Param.file("file", FileKind.IMPULSE_RESPONSE, "Never read.")),
            context -> List.of(Kernel.matrix(context.get(LEFT), context.get(CROSS), 0, 1)
                    .withLatency(
                            context.get(LENGTH).intValue() + (context.get(MODE).equals("late") ? 1 : 0)))));

    private final Chain chain = ChainReader.parse(TEXT, "test");

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        engine.close();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "25, 0.5, 1.5", "50, 1, 2", "87.5, 4, 2.75", "100, 5, 3"})
    void valuesAreEvenlySpacedAndJoinedByStraightLines(String blend, double cross, double second) {
        assertThat(kernel(set(chain, "blend=" + blend))).isEqualTo(Kernel.matrix(2 * second, cross, 0, 1));
    }

    @Test
    void theNumbersInBandsAreJoinedToo() {
        Chain tone = with("""
                {"id": "bass", "min": -6, "max": 6, "value": 3, "targets": [{"param": "a.bands", "values": [
                  [{"type": "lowShelf", "frequencyHz": 100, "gainDb": -6}],
                  [{"type": "lowShelf", "frequencyHz": 100, "gainDb": 6}]]}]}""");

        engine.validate(tone);
        assertThat(valueOf(tone, "a", "bands"))
                .isEqualTo("[{\"type\": \"lowShelf\", \"frequencyHz\": 100, \"gainDb\": 3}]");
    }

    @Test
    void aPresetTurnsOnlyTheControlsThatItNames() {
        Chain turned = ControlEdits.applyPreset(ControlEdits.applyPreset(chain, "hard"), "Far");

        assertThat(kernel(turned)).isEqualTo(Kernel.matrix(3, 7, 0, 1));
        assertThat(turned.presets())
                .allMatch(preset -> preset.holdsIn(turned))
                .noneMatch(preset -> preset.holdsIn(chain));
    }

    @Test
    void aParameterWinsInEitherOrderAndMovesNoOther() {
        assertThat(kernel(set(chain, "a.cross=-2", "blend=100")))
                .isEqualTo(kernel(set(chain, "blend=100", "a.cross=-2")))
                .isEqualTo(Kernel.matrix(6, -2, 0, 1));
    }

    @Test
    void aControlFollowsItsOnlyTargetAsFarAsItReaches() {
        assertThat(set(chain, "a.left=3.5")).isEqualTo(set(chain, "left=3.5"));

        Chain beyond = set(chain, "a.left=7");

        assertThat(valueOf(beyond, "a", "left")).isEqualTo("7");
        assertThat(beyond.control("left")).isEmpty();
        assertThat(beyond.presets().get(0).values()).containsOnlyKeys("blend");
    }

    @Test
    void anAdjustedParameterStaysWithItsControlWhichGoesOnFromThere() {
        Chain adjusted = ControlEdits.adjust(chain, "a", "cross", JsonTrees.of(6), engine.catalog());

        assertThat(kernel(adjusted)).isEqualTo(Kernel.matrix(4, 6, 0, 1));
        assertThat(valueOf(set(adjusted, "blend=0"), "a", "cross")).isEqualTo("5");
        assertThat(valueOf(set(adjusted, "blend=100"), "a", "cross")).isEqualTo("9");
    }

    @Test
    void aControlThatIsItsOnlyTargetsValueWidensToAnAdjustedOne() {
        Control left = ControlEdits.adjust(chain, "a", "left", JsonTrees.of(7), engine.catalog())
                .requireControl("left");
        assertThat(left.range()).contains(Range.linear(0, 7, "x"));
        assertThat(left.value().asDouble()).isEqualTo(7);
    }

    @Test
    void anEditedControlKeepsItsPlaceAndItsPresetsFollow() {
        Control narrow = new Control(
                "mix",
                "Mix",
                "",
                Optional.of(Range.linear(0, 40, "")),
                List.of(),
                JsonTrees.of(50),
                List.of(new ControlTarget("a", "cross", List.of(JsonTrees.of(0), JsonTrees.of(4)))));
        Chain edited = ControlDrafts.committed(chain, Optional.of("blend"), narrow, engine.catalog());

        assertThat(edited.controls()).extracting(Control::id).containsExactly("left", "mix", "ir", "kind");
        assertThat(JsonWriter.line(JsonTrees.of(edited.presets().get(0).values())))
                .isEqualTo("{\"mix\": 40, \"left\": 1}");
        // b.left is no longer a target, and stays at 2.
        assertThat(kernel(edited)).isEqualTo(Kernel.matrix(4, 4, 0, 1));
        assertThat(Controls.notices(edited)).isEmpty();
        assertThatThrownBy(() -> ControlDrafts.committed(edited, Optional.of("left"), narrow, engine.catalog()))
                .hasMessage("another control has the id \"mix\"");
    }

    @Test
    void presetsAreSavedRenamedAndRemovedUpToTheLimitOfAFile() {
        Chain saved = PresetEdits.rename(PresetEdits.save(set(chain, "blend=25"), "Far"), "Far", "Near");
        assertThat(kernel(ControlEdits.applyPreset(set(saved, "blend=100", "kind=hard"), "Near")))
                .isEqualTo(Kernel.matrix(3, 0.5, 0, 1));
        assertThat(PresetEdits.remove(saved, "Hard").presets())
                .extracting(Preset::name)
                .containsExactly("Near");
        assertThatThrownBy(() -> PresetEdits.rename(saved, "Near", "Hard")).hasMessageContaining("another preset");

        Chain full = chain.withPresets(IntStream.range(0, 100)
                .mapToObj(i -> new Preset("p" + i, Map.of()))
                .toList());
        assertThatThrownBy(() -> PresetEdits.save(full, "One more")).hasMessageContaining("at most 100");
    }

    @Test
    void aTunedChainGetsItsControlsBackAndKeepsItsSound() {
        Chain tuned = set(Controls.applied(chain), "a.left=-3", "a.cross=1.25", "b.cross=0.5");

        Chain restored = ControlEdits.restored(chain, tuned, engine.catalog());

        assertThat(kernel(restored)).isEqualTo(kernel(tuned));
        assertThat(restored.controls()).hasSize(4);
        assertThat(Controls.notices(restored)).isEmpty();
    }

    @Test
    void targetsFollowARenamedNodeAndGoWithARemovedOne() {
        assertThat(kernel(ChainEdits.rename(chain, "a", "first"))).isEqualTo(kernel(chain));

        Chain withoutB = ChainEdits.remove(chain, "b", Set.of("b"));

        assertThat(kernel(withoutB)).isEqualTo(Kernel.matrix(2, 1, 0, 1));
        assertThat(withoutB.controls()).extracting(Control::id).containsExactly("left", "blend", "ir");
        assertThat(withoutB.presets()).extracting(Preset::name).containsExactly("Far");
    }

    @Test
    void removingAControlSoloingAndJoiningKeepWhatTheControlsGave() {
        assertThat(kernel(ControlEdits.remove(chain, "blend"))).isEqualTo(kernel(chain));
        assertThat(kernel(ChainEdits.solo(chain, "a"))).isEqualTo(kernel(chain));
        assertThat(kernel(set(engine.chains().join(chain, chain), "left=1"))).isEqualTo(Kernel.matrix(8, 3, 0, 1));
    }

    @Test
    void aSavedChainReadsBackAndHoldsEachValueOnce() {
        Path file = folder.resolve("saved.json");

        engine.chains().save(chain, file);
        Chain saved = ChainReader.read(file);

        assertThat(saved.controls()).isEqualTo(chain.controls());
        assertThat(saved.presets()).isEqualTo(chain.presets());
        assertThat(saved.requireNode("a").params()).containsOnlyKeys("length", "mode", "bands");
    }

    @Test
    void aFileControlIsFoundAndMovedLikeAFileParameter() throws IOException {
        Path room = Files.createFile(folder.resolve("room.wav"));
        Path moved = Files.createDirectory(folder.resolve("new")).resolve("chain.json");
        Chain here = ChainReader.parse(TEXT.replace("\"kind\": \"hard\"", "\"ir\": \"room.wav\""), "test")
                .withFile(folder.resolve("old.json"));

        Chain saved = engine.chains().save(set(here, "ir=room.wav"), moved);

        assertThat(engine.filesOf(chain)).isEmpty();
        assertThat(engine.filesOf(engine.chains().apply(chain, List.of("ir=room.wav"), folder, "")))
                .containsExactly(room);
        assertThat(valueOf(saved, "a", "file")).isEqualTo("\"../room.wav\"");
        assertThat(saved.presets().get(1).values().get("ir").asText()).isEqualTo("../room.wav");
        assertThat(engine.filesOf(set(saved, "ir="))).containsExactly(moved);
    }

    @Test
    void aResponseFromTheLibraryTurnsTheControlOfItsSlot() {
        Chain plugged = IrSlot.in(chain, engine.catalog()).get(0).plug(chain, "rooms/hall.wav", 0);

        assertThat(plugged).isEqualTo(set(chain, "ir=rooms/hall.wav"));
    }

    @Test
    void aNodesOwnValueThatAControlOverridesIsPointedOut() {
        Chain edited = chain.withNode("a", node -> node.with(LEFT, 3.0));

        assertThat(kernel(edited)).isEqualTo(kernel(chain));
        assertThat(engine.plan(edited, 48000).notices())
                .singleElement()
                .asString()
                .contains("node \"a\": left", "control \"left\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "min": 0, "max": 4, "value": 5, "targets": [{"param": "a.left"}]     | 5 is out of range; it goes from 0 to 4
            "min": 4, "max": 4, "value": 4, "targets": [{"param": "a.left"}]     | "min" must be less than "max"
            "min": 0, "value": 1, "targets": [{"param": "a.left"}]               | "max" is missing
            "min": 0, "max": 40, "value": 1, "targets": [{"param": "a.left"}]    | a.left: it cannot take all of the control's values: 40 is out
            "targets": []                                                        | it has no targets
            "targets": [{"param": "left"}]                                       | targets: target 1: param: expected node.param
            "targets": [{"param": "b.left"}]                                     | b.left: unknown node "b"
            "targets": [{"param": "a.lft"}]                                      | a.lft: unknown parameter "lft"; did you mean "left"?
            "targets": [{"param": "a.left"}, {"param": "a.left"}]                | a.left: the control "c" sets it already
            "targets": [{"param": "a.file"}, {"param": "a.left"}]                | a.left: it takes another kind of value
            "targets": [{"param": "a.left", "values": [1, 2]}]                   | a.left: "values" needs a control with
            "value": "x.wav", "targets": [{"param": "a.file"}]                   | the file "x.wav" is not found
            "value": "plan", "targets": [{"param": "a.mode"}]                    | unknown value "plan"; did you mean "plain"?
            "value": "same", "targets": [{"param": "a.mode"}]                    | at "late" it would move the latency of node "a"
            "min": 0, "max": 2, "value": 0, "targets": [{"param": "a.length"}]   | at 1 it would move the latency of node "a"
            "min": 0, "max": 1, "value": 0, "targets": [{"param": "a.left", "values": [1, 99]}]         | a.left: value 2: 99 is out of range
            "min": 0, "max": 1, "value": 0, "targets": [{"param": "a.mode", "values": ["plain", "same"]}] | a.mode: straight lines cannot join
            "options": ["x", "y", "z"], "value": "x", "targets": [{"param": "a.left", "values": [1, 2]}] | a.left: expected 3 values, one for each option
            """)
    void aBadControlIsRefusedWithItsNameAndCause(String keys, String message) {
        assertThatThrownBy(() -> kernel(with("{\"id\": \"c\", " + keys + "}")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("control \"c\": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "blend": 100  | "blnd": 100  | preset "Far": unknown control "blnd"; did you mean "blend"?
            "blend": 100  | "blend": 101 | preset "Far": blend: 101 is out of range
            "name": "Hard" | "name": "Far" | preset "Far": duplicate name
            "id": "kind"  | "id": "ir"   | control "ir": duplicate id
            """)
    void aBadPresetOrATakenNameIsRefused(String good, String bad, String message) {
        assertThatThrownBy(() -> engine.validate(ChainReader.parse(TEXT.replace(good, bad), "test")))
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedChainGivesAPlanOrAClearMessage() throws IOException {
        Mutations.check(Files.writeString(folder.resolve("chain.json"), TEXT), 1000, file -> {
            Chain damaged = ChainReader.read(file);
            assertThat(Controls.applied(damaged).controls()).isEmpty();
            kernel(damaged);
        });
    }

    private static Chain with(String control) {
        return Chain.of("test", Node.of("a", "mixer"))
                .withControls(ControlJson.controls(List.of(JsonReader.parse(control))));
    }

    private Chain set(Chain start, String... settings) {
        return engine.chains().apply(start, List.of(settings), Path.of(""), "");
    }

    private Kernel kernel(Chain heard) {
        return engine.plan(heard, 48000).stereoKernel();
    }

    private static String valueOf(Chain of, String nodeId, String paramId) {
        return JsonWriter.line(Controls.applied(of).requireNode(nodeId).params().get(paramId));
    }
}
