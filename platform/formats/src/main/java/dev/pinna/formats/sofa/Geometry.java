package dev.pinna.formats.sofa;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where each source is, as the listener sees it. An HRIR set moves the source, while a room response often turns the
 * head or has several loudspeakers (emitters), so the direction comes from all of a file's positions together.
 */
final class Geometry {
    /** The axes of a listener or a source. */
    private record Axes(Cartesian front, Cartesian left, Cartesian up) {
        static Axes of(Cartesian view, Cartesian top) {
            Cartesian front = view.unitOr(Cartesian.FRONT);
            Cartesian left =
                    top.cross(front).unitOr(Cartesian.UP.cross(front).unitOr(Cartesian.UP.cross(Cartesian.FRONT)));
            return new Axes(front, left, front.cross(left));
        }
    }

    private final Hdf5 file;
    private final int measurements;
    private final Cartesian[] listener;
    private final Cartesian[] listenerView;
    private final Cartesian[] listenerUp;
    private final Cartesian[] source;
    private final Cartesian[] sourceView;
    private final Cartesian[] sourceUp;
    private final Cartesian[][] emitters;

    Geometry(Hdf5 file, int measurements, int emitterCount) {
        this.file = file;
        this.measurements = measurements;
        if (file.shape("SourcePosition").isEmpty()) {
            throw file.malformed("it has no SourcePosition");
        }
        String marks = file.text("SourcePosition", "Type") + file.text("SourcePosition", "Units");
        if (!marks.matches("(?i).*(spherical|cartesian|deg|met).*")) {
            throw file.malformed("SourcePosition does not say whether it holds angles or metres");
        }
        listener = vectors("ListenerPosition", "ListenerPosition", Cartesian.ORIGIN);
        listenerView = vectors("ListenerView", "ListenerView", Cartesian.FRONT);
        listenerUp = tops("ListenerUp", "ListenerView");
        source = vectors("SourcePosition", "SourcePosition", Cartesian.ORIGIN);
        sourceView = vectors("SourceView", "SourceView", Cartesian.FRONT);
        sourceUp = tops("SourceUp", "SourceView");
        emitters = emitters(emitterCount);
    }

    Cartesian direction(int measurement, int emitter) {
        Axes own = Axes.of(sourceView[measurement], sourceUp[measurement]);
        Cartesian offset = emitters[emitter][measurement];
        Cartesian path = source[measurement]
                .plus(own.front, offset.x())
                .plus(own.left, offset.y())
                .plus(own.up, offset.z())
                .plus(listener[measurement], -1);
        Axes head = Axes.of(listenerView[measurement], listenerUp[measurement]);
        return new Cartesian(path.dot(head.front), path.dot(head.left), path.dot(head.up));
    }

    /** 0 if the head looks straight ahead, up to 2 if it looks back. */
    double headTurn(int measurement) {
        return 1 - listenerView[measurement].unitOr(Cartesian.FRONT).x();
    }

    double headYawDeg(int measurement) {
        return listenerView[measurement].unitOr(Cartesian.FRONT).azimuthDeg();
    }

    /** Writers leave it at (0, 0, 1) beside a spherical view, where that would mean the front. */
    private Cartesian[] tops(String name, String typedBy) {
        double[] values = file.variable(name).map(Hdf5.Variable::values).orElse(new double[0]);
        boolean untouched = IntStream.range(0, values.length).allMatch(i -> values[i] == (i % 3 == 2 ? 1 : 0));
        return untouched ? forEachMeasurement(measurement -> Cartesian.UP) : vectors(name, typedBy, Cartesian.UP);
    }

    /** A variable of one row, or of one for each measurement. An "Up" has the coordinates of its "View". */
    private Cartesian[] vectors(String name, String typedBy, Cartesian absent) {
        var variable = file.variable(name).orElse(null);
        if (variable == null) {
            return forEachMeasurement(measurement -> absent);
        }
        double[] values = variable.values();
        if (values.length != 3 && values.length != 3 * measurements) {
            throw wrongShape(variable);
        }
        Coordinates coordinates = coordinates(file.text(name, "Type").isEmpty() ? typedBy : name);
        return forEachMeasurement(measurement -> coordinates.at(values, 3 * measurement % values.length, 1));
    }

    /** Emitters by coordinates, then by one or every measurement. */
    private Cartesian[][] emitters(int count) {
        var variable = file.variable("EmitterPosition").orElse(null);
        if (count == 1 && (variable == null || variable.shape().length == 0 || variable.shape()[0] != 1)) {
            return new Cartesian[][] {forEachMeasurement(measurement -> Cartesian.ORIGIN)};
        }
        if (variable == null) {
            throw file.malformed("it has several loudspeakers but no EmitterPosition");
        }
        double[] values = variable.values();
        int columns = values.length == 3 * count ? 1 : measurements;
        if (values.length != 3 * count * columns) {
            throw wrongShape(variable);
        }
        Coordinates coordinates = coordinates("EmitterPosition");
        Cartesian[][] all = new Cartesian[count][];
        Arrays.setAll(
                all, e -> forEachMeasurement(m -> coordinates.at(values, 3 * e * columns + m % columns, columns)));
        return all;
    }

    private Coordinates coordinates(String name) {
        String type = file.text(name, "Type").toLowerCase(Locale.ROOT);
        String units = file.text(name, "Units").toLowerCase(Locale.ROOT);
        if (type.contains("harmonics")) {
            throw file.fault("it holds spherical harmonics, not directions. Sample it at directions first.");
        }
        boolean spherical = type.isEmpty() ? units.startsWith("deg") : type.startsWith("spherical");
        return new Coordinates(spherical, units.startsWith("rad") ? 1 : Math.PI / 180);
    }

    private Cartesian[] forEachMeasurement(IntFunction<Cartesian> vector) {
        Cartesian[] all = new Cartesian[measurements];
        Arrays.setAll(all, vector);
        return all;
    }

    private RuntimeException wrongShape(Hdf5.Variable variable) {
        return file.malformed(variable.name() + " has the size " + Arrays.toString(variable.shape()) + " for "
                + measurements + " measurements");
    }

    private record Coordinates(boolean spherical, double radPerUnit) {
        Cartesian at(double[] values, int first, int step) {
            double a = values[first];
            double b = values[first + step];
            double c = values[first + 2 * step];
            // Some files give angles and leave the radius at zero.
            double radius = c == 0 && (a != 0 || b != 0) ? 1 : c;
            return spherical ? Cartesian.spherical(a * radPerUnit, b * radPerUnit, radius) : new Cartesian(a, b, c);
        }
    }
}
