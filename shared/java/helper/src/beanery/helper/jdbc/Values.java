package beanery.helper.jdbc;

import beanery.helper.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;

/**
 * Carries values between JDBC and JSON without loss: null, a boolean, a text, {number}, {double} or {base64},
 * and {start, length, digest} for one that is too long to send.
 */
final class Values {
    private static final int START_LENGTH = 200;

    /** Each value has its own type, whatever its column declares. */
    private final boolean isSqlite;
    /** The server parses a text as whatever type it needs. */
    private final boolean isPostgres;
    private final boolean isDerby;
    private final boolean isH2;

    Values(String product) {
        isSqlite = product.equals("SQLite");
        isPostgres = product.equals("PostgreSQL");
        isDerby = product.equals("Apache Derby");
        isH2 = product.equals("H2");
    }

    Object read(ResultSet rows, int index, Kind kind) throws SQLException {
        if (isSqlite) return rows.getObject(index);
        switch (kind) {
            case INTEGER: case DECIMAL:
                String digits = rows.getString(index);
                return digits == null ? null : Map.of("number", plain(digits));
            case FLOAT: return rows.getObject(index);
            case BOOLEAN:
                boolean truth = rows.getBoolean(index);
                return rows.wasNull() ? null : truth;
            case BINARY: return rows.getBytes(index);
            case DATE: case TIME: case TIMESTAMP: return isDerby ? Moments.readByCalendar(rows, index, kind) : rows.getString(index);
            default: return rows.getString(index);
        }
    }

    static int lengthOf(Object value) {
        return value instanceof byte[] ? ((byte[]) value).length : value instanceof String ? ((String) value).length() : 8;
    }

    static Object toJson(Object value, int longest) {
        if (lengthOf(value) > longest) {
            boolean isText = value instanceof String;
            byte[] bytes = isText ? ((String) value).getBytes(StandardCharsets.UTF_8) : (byte[]) value;
            String start = isText ? ((String) value).substring(0, START_LENGTH) : "";
            return Map.of("start", start, "length", lengthOf(value), "digest", UUID.nameUUIDFromBytes(bytes).toString());
        }
        if (value instanceof byte[]) return Map.of("base64", Base64.getEncoder().encodeToString((byte[]) value));
        if (value instanceof Double || value instanceof Float) return Map.of("double", value.toString());
        if (value instanceof Number) return Map.of("number", value.toString());
        return value == null || value instanceof Boolean || value instanceof Map ? value : value.toString();
    }

    /** A parameter has a "value", and the "kind" and "type" of its column. */
    void bind(PreparedStatement statement, int index, Map<String, Object> parameter) throws SQLException {
        Object value = parameter.get("value");
        Kind kind = Kind.named(parameter.get("kind"));
        Map<String, Object> tagged = value instanceof Map ? Json.object(value) : Map.of();
        String text = String.valueOf(tagged.getOrDefault("number", value));
        if (value == null) {
            statement.setNull(index, typeOfNull(statement, index));
        } else if (tagged.containsKey("base64")) {
            statement.setBytes(index, Base64.getDecoder().decode((String) tagged.get("base64")));
        } else if (isPostgres) {
            statement.setObject(index, text, Types.OTHER);
        } else if (value instanceof Boolean) {
            statement.setBoolean(index, (Boolean) value);
        } else if (tagged.containsKey("number")) {
            bindNumber(statement, index, text, kind, (String) parameter.get("type"));
        } else if (!isSqlite && (kind == Kind.DATE || kind == Kind.TIME || kind == Kind.TIMESTAMP)) {
            if (isDerby) {
                Moments.bindByCalendar(statement, index, Moments.parse(kind, text));
            } else {
                statement.setObject(index, Moments.parse(kind, text));
            }
        } else if (isH2 && "JSON".equals(parameter.get("type"))) {
            // H2 would store a string as a JSON string.
            statement.setBytes(index, text.getBytes(StandardCharsets.UTF_8));
        } else {
            statement.setString(index, text);
        }
    }

    /** JDBC wants a NULL's type. The drivers that need none are not asked, since that can cost a round trip. */
    private int typeOfNull(PreparedStatement statement, int index) {
        try {
            return isSqlite || isPostgres || isH2 ? Types.NULL : statement.getParameterMetaData().getParameterType(index);
        } catch (SQLException e) {
            return Types.NULL;
        }
    }

    private void bindNumber(PreparedStatement statement, int index, String text, Kind kind, String type) throws SQLException {
        if (text.matches("-?\\d+") && !text.equals("-0") && new BigInteger(text).bitLength() < 64) {
            statement.setLong(index, Long.parseLong(text));
        } else if (!isSqlite && kind == Kind.FLOAT && "REAL".equalsIgnoreCase(type) && (isH2 || isDerby)) {
            statement.setFloat(index, Float.parseFloat(text));
        } else if (isSqlite || kind == Kind.FLOAT || text.matches("NaN|-?Infinity")) {
            statement.setDouble(index, Double.parseDouble(text));
        } else {
            statement.setBigDecimal(index, new BigDecimal(text));
        }
    }

    /** Drivers write a small decimal as 1E-10. */
    private static String plain(String digits) {
        return digits.indexOf('E') > 0 && digits.matches("-?[\\d.]+E[+-]?\\d\\d?") ? new BigDecimal(digits).toPlainString() : digits;
    }
}
