package dev.pinna.engine.turn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Processor;
import dev.pinna.testkit.Await;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnTableTest {
    private final FilterMemory memory = new FilterMemory();

    @Test
    void aNewTableTakesTheRoomOfOneThatIsNotPlayedWhichFillsAgainWhenItIs() {
        TurnTable old = table(0.001);
        TurnTable rendered = table(0.002);
        rendered.keepWhole();
        rendered.fill(40);
        try (TableFiller filler = new TableFiller()) {
            Processor convolver = new TurningConvolver(old, new Yaw.Live(timeS -> 40, () -> 0), 0, filler);
            assertThat(gain(convolver)).isCloseTo(0.04f, within(1e-6f));
            Object room = old.cell(40).paths()[0].filter().slab();

            Await.until("the room is taken", () -> {
                TurnTable next = table(0.003);
                next.fill(40);
                return next.cell(40).paths()[0].filter().slab() == room;
            });

            assertThat(old.cell(40)).isNull();
            assertThat(rendered.cell(40)).isNotNull();
            Await.until("it turns again", () -> Math.abs(gain(convolver) - 0.04) < 1e-6);
        }
    }

    private TurnTable table(double gainPerDeg) {
        return new TurnTable(
                new EarlyParts(
                        List.of(InputPort.FRONT),
                        48_000,
                        deg -> List.of(Kernel.matrix(gainPerDeg * deg, 0, 0, 0)),
                        Kernel.WIRE),
                memory);
    }

    private static float gain(Processor convolver) {
        float[][] input = new float[2][128];
        float[][] output = new float[2][128];
        Arrays.fill(input[0], 1);
        convolver.process(input, output, 128);
        return output[0][127];
    }
}
