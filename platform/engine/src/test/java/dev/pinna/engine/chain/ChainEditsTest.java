package dev.pinna.engine.chain;

import static dev.pinna.engine.chain.ChainEdits.OUTPUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.BlockSpec;
import dev.pinna.api.Port;
import dev.pinna.api.Surround;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChainEditsTest {
    private static final BlockSpec PLAIN = BlockSpec.of("plain", "");
    private static final BlockSpec SPLIT = PLAIN.withPorts(Port.part("low", ""), Port.part("high", ""));

    /** Two lanes from a, which meet in d. */
    private static final Chain DIAMOND = ChainReader.parse("""
            {"nodes": [
              {"id": "a", "type": "plain"},
              {"id": "b", "type": "plain", "from": [{"source": "a", "gainDb": -2}]},
              {"id": "c", "type": "plain", "from": ["a.out"]},
              {"id": "d", "type": "plain", "from": [{"source": "b", "gainDb": -3}, "c"]}]}
            """, "diamond");

    @Test
    void aNodeInAWireTakesNoOtherWire() {
        assertThat(wiring(ChainEdits.insertInto(DIAMOND, "d", 0, "x", PLAIN)))
                .isEqualTo("a<input b<a@-2 x<b c<a.out d<x@-3+c out<d");
    }

    @Test
    void aNodeAfterAPortTakesEverySpellingOfIt() {
        List<Source> port = List.of(Source.of("a"), Source.of("a.out"));
        assertThat(wiring(ChainEdits.insertAfter(DIAMOND, port, "x", PLAIN)))
                .isEqualTo("a<input x<a b<x@-2 c<x d<b@-3+c out<d");
    }

    @Test
    void aBlockOfPartsIsHeardAsTheirSum() {
        assertThat(wiring(ChainEdits.insertBefore(DIAMOND, OUTPUT, "x", SPLIT))).endsWith("x<d out<x.low+x.high");
    }

    @Test
    void removingClosesTheGapAndKeepsTheLevel() {
        assertThat(wiring(ChainEdits.remove(DIAMOND, "b", Set.of("b")))).isEqualTo("a<input c<a.out d<a@-5+c out<d");
        assertThat(wiring(ChainEdits.remove(DIAMOND, "b", Set.of()))).isEqualTo("a<input c<a.out d<c out<d");
    }

    @Test
    void aSoloSilencesOnlyWhatJoinsTheLane() {
        Chain solo = ChainEdits.solo(DIAMOND, "b");
        assertThat(wiring(solo)).isEqualTo("a<input b<a@-2 c<a.out d<b@-3+c@-200 out<d");
        assertThat(ChainEdits.heard(solo)).containsExactlyInAnyOrder("input", "a", "b", "d", OUTPUT);
        assertThat(ChainEdits.solo(DIAMOND, "d")).isEqualTo(DIAMOND);
    }

    @Test
    void aSoloSilencesTheSurroundThatJoinsItsLaneLater() {
        Chain surround = DIAMOND.withNode("d", node -> node.with(Surround.ON, true));

        assertThat(wiring(ChainEdits.solo(surround, "b"))).contains("out<d+input.center@-200", "input.top-back@-200");
        assertThat(ChainEdits.solo(surround, "d")).isEqualTo(surround);
    }

    @Test
    void editsKeepTheInputsPort() {
        Chain wired = ChainEdits.connect(DIAMOND, Source.of("input.center").withGainDb(-1), "b");
        Chain inserted = ChainEdits.insertInto(wired, "b", 1, "x", PLAIN);

        assertThat(wiring(ChainEdits.rename(inserted, "x", "center"))).contains("center<input.center", "+center@-1");
        assertThat(ChainEdits.remove(inserted, "x", Set.of("x"))).isEqualTo(wired);
    }

    @Test
    void renamingTakesTheWiresAlong() {
        assertThat(wiring(ChainEdits.rename(DIAMOND, "a", "z"))).isEqualTo("z<input b<z@-2 c<z.out d<b@-3+c out<d");
    }

    @Test
    void aCycleEndsTheSearchDownstream() {
        assertThat(ChainEdits.downstream(DIAMOND, "c")).containsExactlyInAnyOrder("c", "d");
        assertThat(ChainEdits.downstream(ChainEdits.connect(DIAMOND, Source.of("d"), "a"), "c"))
                .hasSize(4);
    }

    private static String wiring(Chain chain) {
        return Stream.concat(
                        chain.nodes().stream().map(node -> node.id() + "<" + text(node.from())),
                        Stream.of("out<" + text(chain.output())))
                .collect(Collectors.joining(" "));
    }

    private static String text(List<Source> sources) {
        return sources.stream()
                .map(source -> source.address() + (source.gainDb() == 0 ? "" : "@" + (int) source.gainDb()))
                .collect(Collectors.joining("+"));
    }
}
