package dev.pinna.formats.audio;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.FileFaults;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A walk through a folder for its audio files. A link that leads nowhere and a folder that cannot be entered are listed
 * too: opening them says what is wrong, so that they neither stop the rest nor are skipped without a message.
 */
final class AudioSearch extends SimpleFileVisitor<Path> {
    private static final int NAMED_FILMS = 3;

    private final Path root;
    private final List<Path> films = new ArrayList<>();
    private final List<Path> found = new ArrayList<>();

    private AudioSearch(Path root) {
        this.root = root;
    }

    static List<Path> below(Path folder, Predicate<Path> wanted, Consumer<String> notices) {
        Path root = folder.toAbsolutePath().normalize();
        AudioSearch search = new AudioSearch(root);
        try {
            // The trailing dot makes the walk enter a folder that is itself a symbolic link.
            Files.walkFileTree(root.resolve("."), search);
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
        List<Path> files = search.found.stream()
                .map(Path::normalize)
                .filter(wanted)
                .map(file -> folder.resolve(root.relativize(file)))
                .sorted()
                .toList();
        Optional<String> ofFilms = search.filmsPassedOver();
        if (files.isEmpty()) {
            throw new BadInputException(folder + ": there are no audio files in this folder or below it"
                    + ofFilms.map(sentence -> "; " + sentence).orElse(""));
        }
        ofFilms.ifPresent(sentence -> notices.accept(folder + ": " + sentence));
        return files;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return isRoot(folder) || !isHidden(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (AudioFiles.looksLikeAudio(file) && (Files.isRegularFile(file) || !Files.exists(file))) {
            found.add(file);
        } else if (AudioFiles.looksLikeFilm(file) && !isHidden(file)) {
            films.add(root.relativize(file.normalize()));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
        if (isRoot(file)) {
            throw cause;
        }
        if (!isHidden(file)) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    private Optional<String> filmsPassedOver() {
        String names =
                films.stream().sorted().limit(NAMED_FILMS).map(Path::toString).collect(Collectors.joining(", "));
        String more = films.size() > NAMED_FILMS ? " and " + (films.size() - NAMED_FILMS) + " more" : "";
        return films.isEmpty()
                ? Optional.empty()
                : Optional.of("a film is read only when it is named, so these are passed over: " + names + more);
    }

    private boolean isRoot(Path path) {
        return path.normalize().equals(root);
    }

    /** Such as a drive's ".Trashes", or ".AppleDouble", whose files have the names of the songs beside it. */
    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
