package dev.pinna.ui.analysis;

import dev.pinna.api.Ear;
import dev.pinna.lab.image.Listener;
import dev.pinna.lab.spatial.Analysis;
import dev.pinna.lab.spatial.AnalysisPlots;
import dev.pinna.lab.spatial.ImpulseProbe;
import dev.pinna.lab.spatial.Ratio;
import dev.pinna.lab.spatial.Resolution;
import dev.pinna.lab.spatial.ReverbTolerance;
import dev.pinna.lab.spatial.Subject;
import dev.pinna.ui.session.OpenDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out the curves, and keeps what the next request can use: an edit measures the chain alone, and a turn of the
 * page nothing that was measured before. One thread uses it at a time.
 */
final class CurveCalculator {
    record Request(
            OpenDesign design,
            List<Reference> references,
            PlotPage page,
            Resolution resolution,
            Ear side,
            ReverbTolerance corridor,
            Supplier<Listener> listener) {}

    private record Measured(OpenDesign design, Subject subject) {}

    private final ImpulseProbe probe = new ImpulseProbe();
    private @Nullable Measured chain;
    private List<Analysis> kept = List.of();

    Curves curves(Request request) {
        List<Subject> subjects = new ArrayList<>(List.of(measure(request.design)));
        List<Integer> colors = new ArrayList<>(List.of(0));
        for (Reference reference : request.references) {
            if (reference.shown()) {
                subjects.add(reference.subject());
                colors.add(reference.color());
            }
        }
        kept = Subject.namedApart(subjects).stream()
                .map(subject -> analyze(subject, request.resolution))
                .toList();
        Map<Integer, Map<Ratio, Double>> distancesDb = new HashMap<>();
        for (int i = 1; i < kept.size(); i++) {
            distancesDb.put(
                    colors.get(i), kept.get(0).ratios().distanceDb(kept.get(i).ratios()));
        }
        AnalysisPlots all = new AnalysisPlots(kept, colors, request.side, request.corridor);
        return new Curves(
                request.design,
                all,
                request.listener,
                request.page,
                request.page.plots(all, request.listener),
                distancesDb);
    }

    private Subject measure(OpenDesign design) {
        if (chain == null || !chain.design.equals(design)) {
            chain = new Measured(
                    design, Subject.of(design.withPair(design.chain().name()), design.analysed(), probe));
        }
        return chain.subject;
    }

    private Analysis analyze(Subject subject, Resolution resolution) {
        return kept.stream()
                .filter(old -> old.subject().equals(subject) && old.resolution().equals(resolution))
                .findFirst()
                .orElseGet(() -> new Analysis(subject, resolution));
    }
}
