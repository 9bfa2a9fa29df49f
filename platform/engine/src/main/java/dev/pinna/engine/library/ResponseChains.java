package dev.pinna.engine.library;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Hrir;
import dev.pinna.api.HrirSet;
import dev.pinna.api.Surround;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ImpulseResponses;
import dev.pinna.formats.sofa.SofaFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Makes the chain of one node that plays an impulse response, a set or a SOFA file, in surround where it can. */
public final class ResponseChains {
    /** A head's own response is over this long after its peak. */
    private static final double HEAD_S = 0.01;
    /** Even a dry room has more of its energy than this after that time. */
    private static final double ROOM_DB = -25;

    private ResponseChains() {}

    /** Whether a file is audio or SOFA, and so no chain's text. */
    public static boolean takes(Path file) {
        return Files.isRegularFile(file)
                && !file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                && (SofaFiles.isSofa(file) || AudioFiles.isAudio(file));
    }

    /** The chain has no file of its own, so nothing saves it over the response. A song is refused. */
    static Chain of(Path file, FileFinder finder) {
        String name = finder.nameFor(file);
        Node node = SofaFiles.isSofa(file) ? speakers(file, name) : convolver(file, name);
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return Chain.of(stem, node.with(Surround.ON, true));
    }

    private static Node convolver(Path file, String name) {
        if (ImpulseResponses.isRecording(file)) {
            throw new BadInputException(file + ": this is a song or another recording, and cannot be the chain. Give a"
                    + " chain, an impulse response, a HeSuVi or Impulcifer set, or a SOFA file.");
        }
        return Node.of("convolver", "convolver").with("file", JsonTrees.of(name));
    }

    /** A room is left as it was measured: equalizing would flatten its loudspeakers, and blending smear its echoes. */
    private static Node speakers(Path file, String name) {
        Node node = Node.of("speakers", "speakers").with("sofa", JsonTrees.of(name));
        return isRoom(SofaFiles.read(file))
                ? node
                : node.with("equalize", JsonTrees.of("diffuse")).with("interpolate", JsonTrees.of(true));
    }

    private static boolean isRoom(HrirSet set) {
        double all = 0;
        double late = 0;
        for (Hrir response : set.responses()) {
            for (double[] taps : List.of(response.taps().left(), response.taps().right())) {
                int end = Math.min(taps.length, Taps.peakIndex(taps) + (int) (HEAD_S * set.rateHz()));
                all += Taps.energy(taps);
                late += Taps.energy(Taps.slice(taps, end, taps.length));
            }
        }
        return late > all * Db.toPower(ROOM_DB);
    }
}
