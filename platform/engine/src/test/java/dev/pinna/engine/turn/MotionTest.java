package dev.pinna.engine.turn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotionTest {
    @TempDir
    Path folder;

    @Test
    void rowsAreJoinedByStraightLinesAndTheEndsAreHeld() throws IOException {
        Motion motion = read("yawDeg;note;timeS\n10;a;1\n30,5;b;2\n");

        assertThat(DoubleStream.of(0, 1, 1.5, 2, 9).map(motion::degAt)).containsExactly(10.0, 10.0, 20.25, 30.5, 30.5);
    }

    @Test
    void aQuickStepAcrossTheBackIsAWrapAndASlowOneIsMeant() throws IOException {
        assertThat(read("timeS,yawDeg\n0,170\n0.25,-170\n0.5,-160\n").degAt(0.375))
                .isEqualTo(195);
        assertThat(read("timeS,yawDeg\n0,-150\n1,150\n").degAt(0.5)).isEqualTo(0);
        assertThat(read("timeS,yawDeg\n0,0\n4,1200\n").degAt(1)).isEqualTo(300);
    }

    @Test
    void aFaultNamesTheFileAndTheLine() {
        assertThatThrownBy(() -> read("timeS,yawDeg\n0,1\n2,1\n1,1\n"))
                .hasMessageContainingAll("motion.csv", "line 4", "goes back");
        assertThatThrownBy(() -> read("timeS,yawDeg\n0,NaN\n")).hasMessageContainingAll("line 2", "yawDeg");
        assertThatThrownBy(() -> read("timeS,yawDeg\n")).hasMessageContaining("no rows");
        assertThatThrownBy(() -> read("t,yaw\n0,0\n")).hasMessageContaining("timeS");
    }

    private Motion read(String text) throws IOException {
        return Motion.read(Files.writeString(folder.resolve("motion.csv"), text));
    }
}
