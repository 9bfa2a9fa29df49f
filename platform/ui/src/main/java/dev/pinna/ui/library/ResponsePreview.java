package dev.pinna.ui.library;

import dev.pinna.dsp.Frames;
import dev.pinna.engine.library.IrLibrary.Entry;
import dev.pinna.formats.audio.ImpulseResponses;
import dev.pinna.formats.text.Numbers;
import dev.pinna.lab.plot.Plot;
import dev.pinna.lab.spatial.Analysis;
import dev.pinna.lab.spatial.AnalysisPlots;
import dev.pinna.lab.spatial.EarResponses;
import dev.pinna.lab.spatial.Resolution;
import dev.pinna.lab.spatial.ReverbTolerance;
import dev.pinna.lab.spatial.Subject;
import java.util.List;

/**
 * What the library shows of one response.
 *
 * @param warnings what seems wrong with it
 * @param peakMs where in the file its largest sample lies
 */
record ResponsePreview(Entry entry, String facts, List<String> warnings, double peakMs, Plot frequency, Plot time) {
    private static final int SHORTEST_MS = 3;
    private static final int LONGEST_MS = 50;

    /** Reads and analyses the file, so call it off the event thread. */
    static ResponsePreview of(Entry entry) {
        ImpulseResponses.Response file = ImpulseResponses.readMeasured(List.of(entry.file()));
        Subject subject = Subject.ofImpulseResponse(List.of(entry.file()), file);
        EarResponses responses = subject.responses();
        double lengthMs = Frames.toMs(file.kernel().frames(), file.rateHz());
        double peakMs = Frames.toMs(responses.timeZero(), file.rateHz());
        Analysis analysis = new Analysis(subject, Resolution.USUAL);
        AnalysisPlots plots = new AnalysisPlots(List.of(analysis), ReverbTolerance.LIVING_ROOM);
        return new ResponsePreview(
                entry,
                Numbers.plain(file.rateHz() / 1000.0) + " kHz, " + Numbers.fixed(lengthMs, 1) + " ms, "
                        + file.description(),
                subject.warnings(),
                peakMs,
                plots.oneChannel(),
                plots.energyTime(Math.max(SHORTEST_MS, Math.min(LONGEST_MS, (int) Math.ceil(lengthMs - peakMs)))));
    }
}
