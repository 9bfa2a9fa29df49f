package dev.pinna.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.Kernel;
import dev.pinna.api.Range;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Spectrum;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.engine.chain.Control;
import dev.pinna.engine.chain.ControlEdits;
import dev.pinna.engine.chain.Controls;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.ParamJson;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.engine.plan.DesignedChain;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.render.PlanRunner;
import dev.pinna.host.BundleHost;
import dev.pinna.host.Installation;
import dev.pinna.testkit.BlockContract;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Pinna ships, as real Felix loads it. */
class ShippedChainsTest {
    private static final int[] RATES_HZ = {44100, 48000, 96000};

    /** Third octaves from 50 Hz to 16 kHz. */
    private static final double[] BANDS_HZ = IntStream.rangeClosed(-13, 12)
            .mapToDouble(k -> 1000 * Math.pow(2, k / 3.0))
            .toArray();

    private static BundleHost host;
    private static Engine engine;

    @BeforeAll
    static void start() {
        Installation installation = Installation.locate();
        host = BundleHost.start(List.of(installation.bundles()));
        engine = new Engine(host, installation);
    }

    @AfterAll
    static void stop() {
        engine.close();
        host.close();
    }

    static List<String> shipped() {
        return engine.chains().shippedNames();
    }

    @TestFactory
    Stream<DynamicContainer> everyInstalledBlockKeepsTheContract() {
        assertThat(host.problems()).isEmpty();
        assertThat(host.blocks()).isNotEmpty();
        return host.blocks().stream()
                .map(block -> DynamicContainer.dynamicContainer(block.spec().type(), BlockContract.of(block.block())));
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void noSineCanClip(String name) {
        for (int rateHz : RATES_HZ) {
            assertThat(Kernels.peakGainDb(design(name, rateHz).linearPlan().stereoKernel()))
                    .isLessThanOrEqualTo(0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spatializer",
                "spatializer-linear",
                "spatializer-natural",
                "natural",
                "classic-crossfeed",
                "studio"
            })
    void monoIsEvenAndTheSameAtEveryRate(String name) {
        double[][][] levelsDb = IntStream.of(RATES_HZ)
                .mapToObj(rateHz -> levelsDb(name, rateHz, 1, 1))
                .toArray(double[][][]::new);

        for (int ear = 0; ear < 2; ear++) {
            for (double[][] atRate : levelsDb) {
                double meanDb = Arrays.stream(atRate[ear]).average().orElseThrow();
                for (int band = 0; band < BANDS_HZ.length; band++) {
                    assertThat(atRate[ear][band]).isCloseTo(meanDb, within(4.0));
                    for (double[][] other : levelsDb) {
                        assertThat(atRate[ear][band])
                                .as("%.0f Hz", BANDS_HZ[band])
                                .isCloseTo(other[ear][band], within(BANDS_HZ[band] < 7000 ? 0.5 : 1.5));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"spatializer", "spatializer-linear"})
    void theCenterIsLittleLouderThanOneSideAndTheAmbienceLeadsAtBothEnds(String name) {
        double[] side = levelsDb(name, 48000, 1, 0)[0];
        double[] center = levelsDb(name, 48000, 1, 1)[0];
        double[] ambient = levelsDb(name, 48000, 1, -1)[0];

        assertThat(meanDb(center, 200, 8000) - meanDb(side, 200, 8000)).isBetween(0.0, 2.5);
        assertThat(meanDb(ambient, 50, 130) - meanDb(center, 50, 130)).isGreaterThan(2);
        assertThat(meanDb(ambient, 1000, 4000) - meanDb(center, 1000, 4000)).isNegative();
        assertThat(meanDb(ambient, 10000, 11000) - meanDb(center, 10000, 11000)).isPositive();
    }

    /** The release's files are kept as they were shipped. {@code FrozenFormatTest} holds the blocks to their sound. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "spatializer",
                "spatializer-linear",
                "natural",
                "classic-crossfeed",
                "binaural-playback",
                "hear-through-example"
            })
    void aReleasedChainHasTheSameKernelsAndSettingsAsInTheRelease(String name) {
        Chain today = engine.chains().open(name);
        Chain released = ChainReader.read(Path.of("src/test/resources/dev/pinna/engine/release-1.0", name + ".json"))
                .withFile(today.file().orElseThrow());

        assertThat(engine.design(today, 48000).linearPlan().stereoKernel())
                .isEqualTo(engine.design(released, 48000).linearPlan().stereoKernel());
        // Equal settings cover the other rates, and the adaptive split, which has no kernel.
        assertThat(withoutNotes(Controls.applied(today))).isEqualTo(withoutNotes(released));
        assertThat(design(name, 48000).plan().notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spatializer",
                "spatializer-linear",
                "spatializer-natural",
                "natural",
                "classic-crossfeed",
                "studio"
            })
    void theFirstPresetIsTheShippedSoundAndNoneCanClip(String name) {
        Chain chain = engine.chains().open(name);
        assertThat(ControlEdits.applyPreset(chain, chain.presets().get(0).name()))
                .isEqualTo(chain);
        assertThat(chain.presets())
                .allSatisfy(preset -> assertThat(
                                Kernels.peakGainDb(engine.design(ControlEdits.applyPreset(chain, preset.name()), 48000)
                                        .linearPlan()
                                        .stereoKernel()))
                        .as(preset.name())
                        .isLessThanOrEqualTo(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Studio", "Desk", "Wide", "Living room"})
    void inEachRoomOfStudioMonoAndOneChannelAreEven(String preset) {
        Chain chain = ControlEdits.applyPreset(engine.chains().open("studio"), preset);
        for (int rateHz : RATES_HZ) {
            Plan plan = engine.plan(chain, rateHz);
            assertThat(plan.isLinear()).isTrue();
            assertEven(levelsDb(plan, 1, 1)[0], 2.5);
            assertEven(levelsDb(plan, 1, 1)[1], 2.5);
            assertEven(levelsDb(plan, 1, 0)[0], 3);
            assertEven(levelsDb(plan, 0, 1)[1], 3);
        }
    }

    @Test
    void whereverStudiosControlsStandNoSineClipsAndTheLatencyStays() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            Chain chain = engine.chains().open("studio");
            for (Control control : chain.controls()) {
                Optional<Range> range = ParamJson.rangeOf(
                        Controls.describe(chain, control, host).type());
                if (range.isPresent()) {
                    double share = Math.max(0, Math.min(1, random.nextDouble(-1, 2)));
                    double value = range.get().min() * (1 - share) + range.get().max() * share;
                    chain = ControlEdits.turn(chain, control.id(), JsonTrees.of(value));
                }
            }
            Kernel kernel = engine.plan(chain, 48000).stereoKernel();

            assertThat(Kernels.peakGainDb(kernel)).isBetween(-12.0, 0.0);
            assertThat(kernel.latencyFrames()).isEqualTo(3 * 48);
        }
    }

    @Test
    void theNaturalSpatializerHasTheSpatializersNodes() {
        assertThat(engine.chains().open("spatializer-natural").nodes())
                .usingRecursiveFieldByFieldElementComparatorOnFields("id", "type", "role", "from")
                .isEqualTo(engine.chains().open("spatializer").nodes());
    }

    @Test
    void latenciesStayWithinTheirPromise() {
        assertThat(design("spatializer", 48000).plan().latencyFrames()).isLessThanOrEqualTo(350 * 48);
        for (int rateHz : new int[] {8000, 11025, 16000, 22050, 32000, 44100, 48000, 88200, 96000, 192000, 384000}) {
            for (String name : List.of("natural", "studio")) {
                assertThat(design(name, rateHz).plan().latencyFrames() * 1000.0 / rateHz)
                        .as("%s at %d Hz", name, rateHz)
                        .isLessThanOrEqualTo(10);
            }
        }
    }

    private static List<Node> withoutNotes(Chain chain) {
        return chain.nodes().stream().map(node -> node.withNote("")).toList();
    }

    private static DesignedChain design(String name, int rateHz) {
        return engine.design(engine.chains().open(name), rateHz);
    }

    /** For each ear, the third-octave levels of an impulse that runs through the real chain. */
    private static double[][] levelsDb(String name, int rateHz, double left, double right) {
        return levelsDb(design(name, rateHz).plan(), left, right);
    }

    private static double[][] levelsDb(Plan plan, double left, double right) {
        double[][] ears = PlanRunner.run(plan, new double[][] {{left}, {right}});
        return Stream.of(ears)
                .map(ear -> Spectrum.of(ear, 1 << 18))
                .map(spectrum -> Arrays.stream(BANDS_HZ)
                        .map(hz -> bandDb(spectrum, hz / plan.rateHz() * spectrum.size()))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void assertEven(double[] levelsDb, double withinDb) {
        double meanDb = Arrays.stream(levelsDb).average().orElseThrow();
        assertThat(Arrays.stream(levelsDb)
                        .map(db -> Math.abs(db - meanDb))
                        .max()
                        .orElseThrow())
                .isLessThan(withinDb);
    }

    private static double bandDb(Spectrum spectrum, double centerBin) {
        double halfBand = Math.pow(2, 1 / 6.0);
        return Db.ofPower(IntStream.range((int) (centerBin / halfBand), (int) (centerBin * halfBand))
                .mapToDouble(spectrum::power)
                .average()
                .orElseThrow());
    }

    private static double meanDb(double[] levelsDb, double fromHz, double toHz) {
        return IntStream.range(0, BANDS_HZ.length)
                .filter(band -> BANDS_HZ[band] >= fromHz && BANDS_HZ[band] <= toHz)
                .mapToDouble(band -> levelsDb[band])
                .average()
                .orElseThrow();
    }
}
