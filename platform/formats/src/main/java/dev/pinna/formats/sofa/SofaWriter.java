package dev.pinna.formats.sofa;

import dev.pinna.api.Hrir;
import dev.pinna.api.HrirSet;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Lays responses out by the convention SimpleFreeFieldHRIR 1.0 of AES69, with all that it requires. */
final class SofaWriter {
    /** The convention's default. It only says which receiver is the left ear. */
    private static final double HEAD_RADIUS_M = 0.09;

    private static final String[] CARTESIAN = {"Type", "cartesian", "Units", "metre"};
    private static final String[] SPHERICAL = {"Type", "spherical", "Units", "degree, degree, metre"};

    /** An HDF5 attribute holds less than 64 kB. */
    private static final int MAX_TITLE_CHARS = 1000;

    private SofaWriter() {}

    static byte[] bytes(HrirSet hrirs, String title) {
        List<Hrir> responses = hrirs.responses();
        NetCdfWriter file = new NetCdfWriter();
        file.addDimension("I", 1);
        file.addDimension("C", 3);
        file.addDimension("R", 2);
        file.addDimension("E", 1);
        file.addDimension("N", responses.get(0).taps().left().length);
        file.addDimension("M", responses.size());

        file.addVariable("ListenerPosition", "I C", new double[3], CARTESIAN);
        file.addVariable("ListenerUp", "I C", new double[] {0, 0, 1});
        file.addVariable("ListenerView", "I C", new double[] {1, 0, 0}, CARTESIAN);
        file.addVariable(
                "ReceiverPosition", "R C I", new double[] {0, HEAD_RADIUS_M, 0, 0, -HEAD_RADIUS_M, 0}, CARTESIAN);
        file.addVariable("EmitterPosition", "E C I", new double[3], CARTESIAN);
        file.addVariable("SourcePosition", "M C", rows(responses, SofaWriter::position), SPHERICAL);
        file.addVariable("Data.SamplingRate", "I", new double[] {hrirs.rateHz()}, "Units", "hertz");
        file.addVariable("Data.Delay", "M R", rows(responses, SofaWriter::delays));
        file.addVariable("Data.IR", "M R N", rows(responses, SofaWriter::taps));
        return file.finish(attributes(title.substring(0, Math.min(title.length(), MAX_TITLE_CHARS))));
    }

    private static String[] attributes(String title) {
        String now = LocalDateTime.now(ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT));
        return new String[] {
            "Conventions", "SOFA",
            "Version", "1.0",
            "SOFAConventions", "SimpleFreeFieldHRIR",
            "SOFAConventionsVersion", "1.0",
            "APIName", "Pinna",
            "APIVersion", "1.0",
            "DataType", "FIR",
            "RoomType", "free field",
            "Title", title,
            "DatabaseName", "Pinna",
            "ListenerShortName", "",
            "AuthorContact", "",
            "Organization", "",
            "Comment", "",
            "License", "No license provided, ask the author for permission",
            "DateCreated", now,
            "DateModified", now
        };
    }

    private static double[] rows(List<Hrir> responses, Function<Hrir, DoubleStream> row) {
        return responses.stream().flatMapToDouble(row).toArray();
    }

    private static DoubleStream position(Hrir response) {
        return DoubleStream.of((response.azimuthDeg() + 360) % 360, response.elevationDeg(), response.distanceM());
    }

    private static DoubleStream delays(Hrir response) {
        return DoubleStream.of(
                response.delayFrames().left(), response.delayFrames().right());
    }

    private static DoubleStream taps(Hrir response) {
        return DoubleStream.concat(
                DoubleStream.of(response.taps().left()),
                DoubleStream.of(response.taps().right()));
    }
}
