package dev.pinna.engine.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.BlockSpec;
import dev.pinna.api.Processor;
import dev.pinna.engine.Engine;
import dev.pinna.engine.Probes;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.testkit.Await;
import dev.pinna.testkit.Naive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block that goes wrong only after it has played for a while, on the audio thread itself. */
class FailingBlockTest {
    private static final int FRAMES = 48_001;
    private static final int GOOD_BLOCKS = 50;

    private final Semaphore release = new Semaphore(0);

    @ParameterizedTest
    @CsvSource({"throw,StackOverflowError", "hang,hangs", "nan,not numbers"})
    void itsStandInTakesOverWithNoClickAndNoFrameLost(String fault, String message) throws IOException {
        ByteBuffer input = ByteBuffer.allocate(8 * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 2 * FRAMES).forEach(i -> input.putFloat(1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<LiveEvent> events = new CopyOnWriteArrayList<>();
        ChainSelection selection = ChainSelection.of(() -> Chain.of("test", Node.of("bad", "half")));
        try (Engine engine =
                        Probes.engine(Probes.streaming(BlockSpec.of("half", "Halves."), context -> new Half(fault)));
                Pipe pipe = new Pipe(engine, selection, ChannelLayout.STEREO, 48_000, 128, events::add)) {
            pipe.run(new ByteArrayInputStream(input.array()), out, false);
            Await.until(
                    "it is reported", () -> events.stream().anyMatch(event -> event.kind() == LiveEvent.Kind.PROBLEM));
        } finally {
            release.release();
        }

        ByteBuffer output = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        double[] left = IntStream.range(0, output.capacity() / 8)
                .mapToDouble(i -> output.getFloat(8 * i))
                .toArray();
        assertThat(left).hasSize(FRAMES).startsWith(0.5).endsWith(1);
        assertThat(Naive.largestStep(left)).isLessThan(0.003);
        assertThat(events)
                .filteredOn(event -> event.kind() == LiveEvent.Kind.PROBLEM)
                .singleElement()
                .asString()
                .contains("node \"bad\"", message);
    }

    private final class Half implements Processor {
        private final String fault;
        private int blocks;

        Half(String fault) {
            this.fault = fault;
        }

        @Override
        public int latencyFrames() {
            return 0;
        }

        @Override
        public void process(float[][] input, float[][] output, int frames) {
            Arrays.fill(output[0], input[0][0] / 2);
            if (blocks++ == GOOD_BLOCKS) {
                switch (fault) {
                    case "throw" -> throw new StackOverflowError();
                    case "hang" -> release.acquireUninterruptibly();
                    default -> output[1][7] = Float.NaN;
                }
            }
        }

        @Override
        public void reset() {}
    }
}
