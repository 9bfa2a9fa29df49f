package dev.pinna.export;

import dev.pinna.export.host.Host;
import dev.pinna.formats.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * By how much an export for a host is lowered, so that it does not clip.
 *
 * @param inFiles whether the responses are lowered, since the host's configuration cannot hold it
 */
record Headroom(double takenDb, boolean inFiles, List<String> notices) {
    static Headroom of(ExportedChain exported, Host host) {
        boolean surround = exported.channels().isSurround();
        double allDb = ExportedChain.headroomDb(exported.responses(), ImpulseResponse::peakGainDb);
        double frontDb =
                surround ? ExportedChain.headroomDb(exported.responses(), ImpulseResponse::frontPeakGainDb) : allDb;
        boolean forFront = host.hasOwnSurroundLevel();
        double takenDb = forFront ? frontDb : allDb;
        boolean inFiles = takenDb > host.facts().maxHeadroomDb();

        String cause = ExportedChain.aboveFullScale(exported.channels());
        List<String> notices = new ArrayList<>();
        if (takenDb > 0) {
            notices.add((forFront ? "the front pair's peak gain is above 0 dB" : cause) + ", so " + db(takenDb)
                    + " of headroom is put "
                    + (inFiles
                            ? "in the impulse responses, as this host's configuration cannot hold it"
                            : "in the configuration")
                    + (takenDb > frontDb
                            ? "; the front pair alone would need " + (frontDb > 0 ? db(frontDb) : "none")
                            : ""));
        }
        if (allDb > takenDb) {
            notices.add(cause + ", so a loud film or game can clip; to rule that out, lower the volume in "
                    + host.label() + " by " + db(allDb - takenDb));
        }
        return new Headroom(takenDb, inFiles, notices);
    }

    private static String db(double valueDb) {
        return Numbers.fixed(valueDb, 2) + " dB";
    }
}
