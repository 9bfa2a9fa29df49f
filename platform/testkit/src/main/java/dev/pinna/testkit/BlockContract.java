package dev.pinna.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.ParamType;
import dev.pinna.api.StreamingBlock;
import dev.pinna.dsp.Kernels;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What the platform relies on in every block, as tests:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return BlockContract.of(new MyBlock());
 * }
 * }</pre>
 *
 * File parameters are given synthetic files. A block may refuse any setting but its defaults with a {@link
 * BadInputException}.
 */
public final class BlockContract {
    static final int USUAL_RATE_HZ = 48_000;
    static final List<Integer> RATES_HZ = List.of(8000, 11_025, 44_100, USUAL_RATE_HZ, 96_000, 384_000);

    /** Gains, frequencies, delays and angles, by the unit that ends their names. */
    private static final Pattern DRAGGED = Pattern.compile(".*(Db|Hz|Us|Deg|[dD]elayMs)");

    private final Block block;
    private final BlockSpec spec;

    private BlockContract(Block block) {
        this.block = block;
        this.spec = block.spec();
    }

    /** One test for each rule; a block that streams, has surround or turns has more. */
    public static Stream<DynamicTest> of(Block block) {
        BlockContract contract = new BlockContract(block);
        Stream<DynamicTest> rules = Stream.of(
                dynamicTest("describes itself", () -> SpecRules.check(contract.spec)),
                dynamicTest("designs at every rate", contract::designsAtEveryRate),
                dynamicTest("designs or asks for its files without them", contract::designsWithoutFiles),
                dynamicTest("is a pure function", contract::isPure),
                dynamicTest("designs at the ends of its ranges, with a steady latency", contract::designsAtTheEnds));
        if (contract.spec.hasSurround()) {
            rules = Stream.concat(
                    rules, Stream.of(dynamicTest("designs its other loudspeakers", () -> SurroundRules.check(block))));
        }
        if (TurningRules.appliesTo(block)) {
            rules = Stream.concat(
                    rules, Stream.of(dynamicTest("turns with the head", () -> TurningRules.check(block))));
        }
        return block instanceof StreamingBlock streaming ? Stream.concat(rules, StreamingRules.of(streaming)) : rules;
    }

    private void designsAtEveryRate() {
        for (int rateHz : RATES_HZ) {
            ParamValues defaults = ParamValues.defaults(spec);
            assertTrue(
                    design(defaults, rateHz).isPresent(),
                    () -> spec.type() + " refuses its own defaults at " + rateHz + " Hz. A chain holds no rate, so"
                            + " leave out what does not fit below half the rate, and say so with Context.notice");
            ParamValues.modes(spec).stream().skip(1).forEach(mode -> design(mode, rateHz));
        }
    }

    private void designsWithoutFiles() {
        design(new ParamValues(spec.type() + " with no file", context -> {}), USUAL_RATE_HZ);
    }

    private void isPure() {
        for (ParamValues mode : ParamValues.modes(spec)) {
            Optional<List<Kernel>> first = design(mode, USUAL_RATE_HZ)
                    .map(kernels -> kernels.stream()
                            .map(kernel -> kernel.map(double[]::clone))
                            .toList());
            design(mode, 44_100);
            assertTrue(
                    first.equals(design(mode, USUAL_RATE_HZ)),
                    () -> mode + " gives other kernels the second time. Kernels are cached and one instance serves"
                            + " every node, so keep no state in the block and seed every random generator");
        }
    }

    private void designsAtTheEnds() {
        for (ParamValues mode : ParamValues.modes(spec)) {
            Optional<List<Integer>> usual = design(mode, USUAL_RATE_HZ).map(BlockContract::latencies);
            for (Param<?> param : spec.params()) {
                for (ParamValues extreme : mode.extremes(param)) {
                    Optional<List<Integer>> latencies =
                            design(extreme, USUAL_RATE_HZ).map(BlockContract::latencies);
                    if (isDragged(param) && usual.isPresent() && latencies.isPresent()) {
                        assertEquals(usual.get(), latencies.get(), latencyMoves(extreme));
                    }
                }
            }
        }
    }

    static boolean isDragged(Param<?> param) {
        return param.type() instanceof ParamType.Bands
                || DRAGGED.matcher(param.id()).matches();
    }

    static String latencyMoves(ParamValues setting) {
        return setting + " moves the latency, which interrupts the sound while a control is dragged. Choose one"
                + " latency that serves the whole range, and leave acoustic delays in the taps";
    }

    /** The kernels, checked; empty if the block refuses the setting. */
    private Optional<List<Kernel>> design(ParamValues setting, int rateHz) {
        Optional<List<Kernel>> designed = setting.attempt(rateHz, block::design);
        designed.ifPresent(kernels -> {
            String where = setting + " at " + rateHz + " Hz";
            assertEquals(spec.ports().size(), kernels.size(), where + " must give one kernel for each port");
            for (Kernel kernel : kernels) {
                assertTrue(
                        Double.isFinite(Kernels.energy(kernel)),
                        where + " gives taps that are NaN or infinite. Look for a division by zero, the logarithm"
                                + " of zero, or a filter at or above half the rate");
            }
        });
        return designed;
    }

    private static List<Integer> latencies(List<Kernel> kernels) {
        return kernels.stream().map(Kernel::latencyFrames).toList();
    }
}
