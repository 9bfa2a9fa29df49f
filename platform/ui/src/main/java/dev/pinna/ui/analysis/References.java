package dev.pinna.ui.analysis;

import dev.pinna.host.Daemons;
import dev.pinna.lab.spatial.Subject;
import dev.pinna.ui.session.OpenDesign;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.session.Settings;
import dev.pinna.ui.session.Value;
import dev.pinna.ui.session.Variable;
import dev.pinna.ui.widgets.Background;
import dev.pinna.ui.widgets.Note;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The references, which are read in the background. Those that come from files are there again at the next start. */
final class References {
    /** As many as the palette has colours beside the chain's. */
    private static final int MOST = 6;

    private final Session session;
    private final Note note;
    private final Variable<List<Reference>> all = new Variable<>(List.of());
    private final ExecutorService reader = Executors.newSingleThreadExecutor(new Daemons("references"));
    private int snapshots;

    /** @param note where a reference's notices go, and why one could not be read */
    References(Session session, Note note) {
        this.session = session;
        this.note = note;
        session.onClose(reader::shutdown);
    }

    Value<List<Reference>> all() {
        return all;
    }

    /** One that can no longer be read is reported once, and removed. */
    void restore() {
        IntStream.rangeClosed(1, MOST).forEach(this::restore);
    }

    private void restore(int color) {
        Settings settings = session.settings();
        ReferenceSource origin = new ReferenceSource(
                settings.paths(key(color, "files")),
                settings.number(key(color, "angleDeg"), ReferenceSource.USUAL_ANGLE_DEG),
                settings.flag(key(color, "swap"), false));
        boolean shown = settings.flag(key(color, "shown"), true);
        if (!origin.files().isEmpty()) {
            Background.run(
                    reader,
                    () -> open(origin),
                    subject -> {
                        put(new Reference(color, subject, Optional.of(origin), shown));
                        if (!subject.warnings().isEmpty()) {
                            note.warning(subject.name() + ": " + String.join(" Also, ", subject.warnings()));
                        }
                    },
                    thrown -> {
                        forget(color);
                        note.warning("A reference is left out. " + Background.describe(thrown));
                    });
        }
    }

    void addFiles(List<Path> files) {
        note.clear();
        read(() -> DroppedFiles.origins(files), origins -> origins.forEach(this::add));
    }

    /** A file that is a reference already is read again. */
    void add(ReferenceSource origin) {
        read(
                () -> open(origin),
                subject -> all.get().stream()
                        .filter(old -> old.origin().equals(Optional.of(origin)))
                        .map(Reference::color)
                        .findFirst()
                        .or(this::freeColor)
                        .ifPresent(color -> introduce(new Reference(color, subject, Optional.of(origin), true))));
    }

    void snapshot(OpenDesign design) {
        String name = design.withPair("Snapshot " + ++snapshots);
        read(
                () -> Subject.of(name, design.analysed()),
                subject -> freeColor()
                        .ifPresent(color -> introduce(new Reference(color, subject, Optional.empty(), true))));
    }

    /** Reads a reference again, from another origin. */
    void change(Reference old, ReferenceSource origin) {
        note.clear();
        read(() -> open(origin), subject -> {
            if (all.get().stream().anyMatch(reference -> reference.color() == old.color())) {
                introduce(new Reference(old.color(), subject, Optional.of(origin), true));
            }
        });
    }

    void put(Reference reference) {
        all.set(Stream.concat(without(reference), Stream.of(reference))
                .sorted(Comparator.comparingInt(Reference::color))
                .toList());
        Settings settings = session.settings();
        int color = reference.color();
        ReferenceSource origin = reference.origin().orElse(ReferenceSource.of());
        settings.put(key(color, "files"), origin.files());
        settings.put(key(color, "angleDeg"), origin.angleDeg());
        settings.put(key(color, "swap"), origin.swap());
        settings.put(key(color, "shown"), reference.shown());
    }

    void remove(Reference reference) {
        note.clear();
        all.set(without(reference).toList());
        forget(reference.color());
    }

    private void forget(int color) {
        session.settings().put(key(color, "files"), List.<Path>of());
    }

    private void introduce(Reference reference) {
        put(reference);
        Subject subject = reference.subject();
        if (reference.origin().isPresent() && !subject.notices().isEmpty()) {
            String text = subject.name() + ": " + String.join(" Also, ", subject.notices());
            if (subject.warnings().isEmpty()) {
                session.messages().info(text);
            } else {
                note.warning(text);
            }
        }
    }

    private Optional<Integer> freeColor() {
        Optional<Integer> free = IntStream.rangeClosed(1, MOST)
                .filter(color -> all.get().stream().noneMatch(reference -> reference.color() == color))
                .boxed()
                .findFirst();
        if (free.isEmpty()) {
            note.error(MOST + " references are as many as can be told apart. Remove one first.");
        }
        return free;
    }

    private Stream<Reference> without(Reference gone) {
        return all.get().stream().filter(reference -> reference.color() != gone.color());
    }

    private Subject open(ReferenceSource origin) {
        return origin.open(session.engine(), session.designs().rateHz().get());
    }

    private <T> void read(Callable<T> work, Consumer<T> done) {
        if (!reader.isShutdown()) {
            Background.run(reader, work, done, note::failed);
        }
    }

    private static String key(int color, String field) {
        return "analysis.reference" + color + "." + field;
    }
}
