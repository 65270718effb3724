package beanery.helper.jdbc;

import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.GregorianCalendar;

/** Dates and times, kept clear of the JVM's time zone, in which some of them do not exist. */
final class Moments {
    private Moments() {}

    /** The java.time value for a text, or the text itself for the database to judge. */
    static Object parse(Kind kind, String text) {
        String iso = text.trim().replaceFirst("^(\\d{4}-\\d\\d-\\d\\d) ", "$1T").replaceFirst("(:\\d\\d(?:\\.\\d+)?[+-]\\d\\d)$", "$1:00");
        boolean hasOffset = iso.matches(".*:.*([+-]\\d\\d:\\d\\d|Z)");
        try {
            if (kind == Kind.DATE) return LocalDate.parse(iso);
            if (kind == Kind.TIME) return hasOffset ? OffsetTime.parse(iso) : LocalTime.parse(iso);
            return hasOffset ? OffsetDateTime.parse(iso) : LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00");
        } catch (DateTimeParseException e) {
            return text;
        }
    }

    /** For a driver without java.time. */
    static String readByCalendar(ResultSet rows, int index, Kind kind) throws SQLException {
        java.util.Date moment = kind == Kind.DATE ? rows.getDate(index, utc())
            : kind == Kind.TIME ? rows.getTime(index, utc()) : rows.getTimestamp(index, utc());
        if (moment == null) return null;
        LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochMilli(moment.getTime()), ZoneOffset.UTC);
        if (moment instanceof Timestamp) local = local.withNano(((Timestamp) moment).getNanos());
        String time = DateTimeFormatter.ISO_LOCAL_TIME.format(local);
        return kind == Kind.TIME ? time : local.toLocalDate() + (kind == Kind.DATE ? "" : " " + time);
    }

    static void bindByCalendar(PreparedStatement statement, int index, Object moment) throws SQLException {
        if (moment instanceof LocalDate) {
            statement.setDate(index, new Date(millisecondsOf(((LocalDate) moment).atStartOfDay())), utc());
        } else if (moment instanceof LocalTime) {
            statement.setTime(index, new Time(millisecondsOf(((LocalTime) moment).atDate(LocalDate.EPOCH))), utc());
        } else if (moment instanceof LocalDateTime) {
            Timestamp stamp = new Timestamp(millisecondsOf((LocalDateTime) moment));
            stamp.setNanos(((LocalDateTime) moment).getNano());
            statement.setTimestamp(index, stamp, utc());
        } else {
            throw new IllegalArgumentException("\"" + moment + "\" is not a date or time that this database can hold.");
        }
    }

    private static long millisecondsOf(LocalDateTime local) {
        return local.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    /** Gregorian for all years, as java.time is. */
    private static GregorianCalendar utc() {
        return GregorianCalendar.from(Instant.EPOCH.atZone(ZoneOffset.UTC));
    }
}
