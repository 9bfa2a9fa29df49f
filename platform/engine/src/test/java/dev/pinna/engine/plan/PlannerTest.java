package dev.pinna.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Context;
import dev.pinna.api.Ears;
import dev.pinna.api.FileKind;
import dev.pinna.api.FileNames;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.dsp.Kernels;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.TestBlocks;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.host.Installation;
import dev.pinna.testkit.Naive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannerTest {
    private static final Param<FileNames> FILE = Param.file("file", FileKind.IMPULSE_RESPONSE, "An IR.");
    private static final Chain ONE_NODE = Chain.of("test", Node.of("suspect", "probe"));

    @TempDir
    Path folder;

    @Test
    void twoCallersOfOneChainShareOneFold() {
        try (Engine engine = TestBlocks.engine()) {
            Plan first = engine.plan(Chain.of("for the player", TestBlocks.level(-1, -2)), 48_000);
            Plan second = engine.plan(Chain.of("for the window", TestBlocks.level(-1, -2)), 48_000);
            Plan edited = engine.plan(Chain.of("for the window", TestBlocks.level(-1, -20)), 48_000);

            assertThat(second.output()).isSameAs(first.output());
            assertThat(edited.stereoKernel().rr()).containsExactly(new double[] {0.1}, within(1e-12));
        }
    }

    @Test
    void aDesignIsKeptUntilTheContentOfItsFileChanges() throws IOException {
        AtomicInteger designs = new AtomicInteger();
        Path file = folder.resolve("ir.wav");
        Chain chain = ONE_NODE.withNode("suspect", node -> node.with(FILE, FileNames.of("ir.wav")))
                .withFile(folder.resolve("chain.json"));
        try (Engine engine = Probes.engine(probe(context -> {
            designs.incrementAndGet();
            return context.impulseResponse(FILE).orElseThrow();
        }))) {
            AudioFiles.write(file, new Audio(48000, new double[][] {{0.5}}), SampleFormat.F32);
            FileTime written = Files.getLastModifiedTime(file);
            assertThat(engine.plan(chain, 48000).files()).containsExactly(file);
            assertThat(engine.plan(chain, 48000).stereoKernel().ll()).containsExactly(0.5);
            assertThat(designs).hasValue(1);

            AudioFiles.write(file, new Audio(48000, new double[][] {{0.25}}), SampleFormat.F32);
            Files.setLastModifiedTime(file, written);
            assertThat(engine.plan(chain, 48000).stereoKernel().ll()).containsExactly(0.25);
        }
    }

    @Test
    void aBlockThatThrowsIsBlamedByName() {
        assertBlamed("is missing or has the wrong version (java.lang.NoClassDefFoundError: Gone)", context -> {
            throw new NoClassDefFoundError("Gone");
        });
    }

    @Test
    void aBlockThatGivesNanIsBlamedByName() {
        assertBlamed("not numbers", context -> Kernel.matrix(Double.NaN, 0, 0, 1));
    }

    @Test
    void aBlockThatHangsIsGivenUp() {
        CompletableFuture<Kernel> never = new CompletableFuture<>();
        try (Engine engine = new Engine(
                Probes.catalog(probe(context -> never.join())), Installation.locate(), Duration.ofMillis(50))) {
            assertThatThrownBy(() -> engine.plan(ONE_NODE, 48000)).hasMessageContainingAll("suspect", "hangs");
        } finally {
            never.complete(Kernel.WIRE);
        }
    }

    @Test
    void aTailThatRingsOnIsCappedWithANotice() {
        Kernel endless = Kernel.stereo(Ears.both(Naive.noise(1, 30 * 8000)), 0);
        try (Engine engine = Probes.engine(probe(context -> endless))) {
            Plan plan = engine.plan(ONE_NODE, 8000);

            assertThat(plan.stereoKernel().frames()).isBetween(19 * 8000, 20 * 8000);
            assertThat(plan.notices()).singleElement().asString().contains("suspect", "20 s");
        }
    }

    @Test
    void theLongestChainFolds() {
        try (Engine engine = Probes.engine(probe(context -> Kernel.matrix(0, 1, -1, 0)))) {
            assertThat(engine.plan(inSeries(Chain.MAX_NODES), 48000).stereoKernel())
                    .isEqualTo(Kernel.WIRE);
        }
    }

    @Test
    void runawayLatencyAndGainAreRefused() {
        try (Engine late = Probes.engine(probe(context -> Kernels.alignedTo(Kernel.WIRE, 48000)));
                Engine loud = Probes.engine(probe(context -> Kernel.matrix(1000, 0, 0, 1000)))) {
            assertThatThrownBy(() -> late.plan(inSeries(11), 48000))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("latency");
            assertThatThrownBy(() -> loud.plan(inSeries(20), 48000))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("200 dB");
        }
    }

    @Test
    void aNodeThatLeadsNowhereGetsANotice() {
        try (Engine engine = Probes.engine(probe(context -> Kernel.SILENCE))) {
            Plan plan = engine.plan(ONE_NODE.withOutput(List.of(Source.INPUT)), 48000);

            assertThat(plan.stereoKernel()).isEqualTo(Kernel.WIRE);
            assertThat(plan.notices()).containsExactly("node \"suspect\": it does not reach the output");
        }
    }

    private static Chain inSeries(int count) {
        return Chain.of(
                "series",
                IntStream.range(0, count)
                        .mapToObj(i -> Node.of("n" + i, "probe")
                                .withFrom(List.of(i == 0 ? Source.INPUT : Source.of("n" + (i - 1)))))
                        .toArray(Node[]::new));
    }

    private static void assertBlamed(String reason, Function<Context, Kernel> designer) {
        try (Engine engine = Probes.engine(probe(designer))) {
            assertThatThrownBy(() -> engine.plan(ONE_NODE, 48000))
                    .isInstanceOfSatisfying(
                            ChainException.class,
                            e -> assertThat(e.blockFailed()).isTrue())
                    .hasMessageContainingAll("node \"suspect\"", "bundle probes", reason)
                    .hasNoCause();
        }
    }

    private static Block probe(Function<Context, Kernel> designer) {
        return Probes.linear(BlockSpec.of("probe", "For a test.", FILE), context -> List.of(designer.apply(context)));
    }
}
