package dev.pinna.engine.tracker;

/** An angle that eases to nothing. It bridges a jump, while the head's own movement goes through at once. */
final class Glide {
    private double fromDeg;
    private double startS;
    private double lengthS = 1;

    void start(double deg, double nowS, double seconds) {
        fromDeg = Heading.wrapped(deg);
        startS = nowS;
        lengthS = seconds;
    }

    void stop() {
        fromDeg = 0;
    }

    double degAt(double nowS) {
        double done = Math.min(1, (nowS - startS) / lengthS);
        return fromDeg * (1 + Math.cos(Math.PI * done)) / 2;
    }
}
