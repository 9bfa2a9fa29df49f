package dev.pinna.engine.plan;

import dev.pinna.api.Curve;
import dev.pinna.api.Ears;
import dev.pinna.api.EqPreset;
import dev.pinna.api.HrirSet;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.SetOrder;
import dev.pinna.dsp.Resampling;
import dev.pinna.engine.plan.StampedCache.Entry;
import dev.pinna.formats.audio.ImpulseResponses;
import dev.pinna.formats.audio.SetPorts;
import dev.pinna.formats.audio.SustainedSound;
import dev.pinna.formats.curve.Seatings;
import dev.pinna.formats.preset.Presets;
import dev.pinna.formats.sofa.SofaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the files that blocks ask for and keeps them, so that turning a speaker does not read its SOFA file again. A
 * file is stamped before it is read: if it changes meanwhile, the entry is stale rather than wrong.
 */
final class BlockFiles {
    private static final long KEPT_SAMPLES = 4 << 20;

    private final StampedCache<Map<InputPort, Kernel>> impulseResponses = new StampedCache<>(KEPT_SAMPLES);
    private final StampedCache<List<Ears<Curve>>> curves = new StampedCache<>(KEPT_SAMPLES);
    private final StampedCache<EqPreset> presets = new StampedCache<>(KEPT_SAMPLES);
    private final StampedCache<HrirSet> hrirs = new StampedCache<>(KEPT_SAMPLES);
    private final Patience patience;

    BlockFiles(Patience patience) {
        this.patience = patience;
    }

    /** Only the ports that are asked for are resampled. */
    Entry<Map<InputPort, Kernel>> impulseResponses(List<Path> files, SetOrder order, Set<InputPort> ports, int rateHz) {
        return impulseResponses.get(List.of(files, order, Set.copyOf(ports), rateHz), () -> {
            List<FileStamp> stamps = stamps(files);
            var response = ImpulseResponses.read(files, order);
            Optional<SetPorts> set = response.ports();
            Map<InputPort, Kernel> kernels = new EnumMap<>(InputPort.class);
            for (InputPort port : ports) {
                (port == InputPort.FRONT ? Optional.of(response.kernel()) : set.map(all -> all.kernel(port)))
                        .ifPresent(kernel -> kernels.put(port, Resampling.kernel(kernel, response.rateHz(), rateHz)));
            }
            List<String> notices = new ArrayList<>();
            if (response.isSustained()) {
                notices.add(files.get(0).getFileName() + ": " + SustainedSound.DESCRIPTION);
            }
            response.notices().forEach(notice -> notices.add(files.get(0).getFileName() + ": " + notice));
            set.flatMap(all -> all.notice(ports)).ifPresent(notices::add);
            if (response.rateHz() != rateHz) {
                notices.add("the impulse response is resampled from " + response.rateHz() + " to " + rateHz
                        + " Hz, with its level kept");
            }
            long samples = kernels.values().stream()
                    .mapToLong(kernel -> 4L * kernel.frames())
                    .sum();
            return new Entry<>(Collections.unmodifiableMap(kernels), stamps, List.copyOf(notices), samples);
        });
    }

    Entry<List<Ears<Curve>>> curves(List<Path> files) {
        return curves.get(files, () -> {
            List<FileStamp> stamps = stamps(files);
            List<Ears<Curve>> seatings = Seatings.read(files);
            long samples = seatings.stream()
                    .mapToLong(seating -> 4L * seating.left().levelDb().length)
                    .sum();
            return new Entry<>(seatings, stamps, List.of(), samples);
        });
    }

    Entry<EqPreset> preset(List<Path> files) {
        return presets.get(files, () -> {
            List<FileStamp> stamps = new ArrayList<>(stamps(files));
            var read = Presets.read(files.get(0));
            stamps.addAll(stamps(read.filesRead()));
            return new Entry<>(read.preset(), stamps, read.notices(), 0);
        });
    }

    Entry<HrirSet> hrirs(List<Path> files) {
        return hrirs.get(files, () -> {
            List<FileStamp> stamps = stamps(files);
            HrirSet set = patience.excuse(() -> SofaFiles.read(files.get(0)));
            long samples = set.responses().stream()
                    .mapToLong(hrir -> 2L * hrir.taps().left().length)
                    .sum();
            return new Entry<>(set, stamps, List.of(), samples);
        });
    }

    private static List<FileStamp> stamps(List<Path> files) {
        return files.stream().map(FileStamp::of).toList();
    }
}
